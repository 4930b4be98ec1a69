import { join } from "node:path";
import { programIn } from "../placement.ts";
import { isOlder, locate, probe, type Recipe, type Toolchain, wordsFrom } from "../toolchain.ts";
import { PADDING_FILES } from "./padding.ts";
import { SOURCES } from "./sources.generated.ts";

const OLDEST = "1.19";
/** Nothing is fetched, and no project around the cache or the user's own takes part. */
const ENVIRONMENT = { GO111MODULE: "off", GOTOOLCHAIN: "local", CGO_ENABLED: "0" };

export const GO_TOOLCHAIN: Toolchain = {
  install: `install Go ${OLDEST} or later, or set GO`,
  async find(command: string[] = wordsFrom("GO") ?? ["go"]): Promise<Recipe | undefined> {
    const [go, ...flags] = locate(command) ?? [];
    const banner = go && await probe([go, "version"], ENVIRONMENT) || "";
    const number = /\bgo(\d+(\.\d+)+)/.exec(banner)?.[1];
    if (!number || isOlder(number, OLDEST)) return undefined;
    const paddings = Object.keys(PADDING_FILES);
    const buildCopy = (folder: string, copy: number): string[] => [
      ...[go, "build", ...flags, "-o", programIn(folder, copy)],
      ...[paddings[copy], ...Object.keys(SOURCES)].map((name) => join(folder, name)),
    ];
    return {
      version: ["go", number, ...flags].join(" "),
      identity: banner,
      sources: SOURCES,
      build: (folder) => buildCopy(folder, 0),
      placing: {
        copies: paddings.length,
        files: PADDING_FILES,
        commands: (folder) => paddings.slice(1).map((_, i) => buildCopy(folder, i + 1)),
      },
      env: ENVIRONMENT,
      command: (folder, copy) => [programIn(folder, copy)],
    };
  },
};
