import { join } from "node:path";
import { isOlder, locate, probe, type Recipe, type Toolchain, wordsFrom } from "../toolchain.ts";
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
    return {
      version: ["go", number, ...flags].join(" "),
      identity: banner,
      sources: SOURCES,
      build: (folder) => [
        ...[go, "build", ...flags, "-o", join(folder, "port")],
        ...Object.keys(SOURCES).map((name) => join(folder, name)),
      ],
      env: ENVIRONMENT,
      command: (folder) => [join(folder, "port")],
    };
  },
};
