import { join } from "node:path";
import {
  isOlder,
  locate,
  probe,
  type Recipe,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const OLDEST = "1.5";

/** The Julia port in one matrix layout. The variant `checked` ignores every `@inbounds` of ours. */
export function juliaToolchain(layout: "flat" | "square", variant?: "checked"): Toolchain {
  return {
    install: `install Julia ${OLDEST} or later, or set JULIA`,
    hasJit: true,
    async find(command: string[] = wordsFrom("JULIA") ?? ["julia"]): Promise<Recipe | undefined> {
      const julia = locate(command);
      // With its flags, since one such as +1.10 chooses the version.
      const banner = julia && await probe([...julia, "--version"]);
      if (!julia || !banner || isOlder(versionNumber(banner), OLDEST)) return undefined;
      return {
        version: ["julia", versionNumber(banner), ...julia.slice(1)].join(" "),
        sources: SOURCES,
        command: (folder) => [
          ...julia,
          "--startup-file=no",
          ...variant ? [`--load=${join(folder, `${variant}.jl`)}`] : [],
          join(folder, "main.jl"),
          layout,
        ],
      };
    },
  };
}
