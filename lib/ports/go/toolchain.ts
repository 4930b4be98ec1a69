import { join } from "node:path";
import type { Sources } from "../../system/cache.ts";
import { isOlder, locate, probe, type Recipe, type Toolchain, wordsFrom } from "../toolchain.ts";
import espprc from "./espprc.go" with { type: "text" };
import espprcIndex from "./espprc_index.go" with { type: "text" };
import layouts from "./layouts.go" with { type: "text" };
import main from "./main.go" with { type: "text" };
import maxflow from "./maxflow.go" with { type: "text" };
import pricing from "./pricing.go" with { type: "text" };
import routeSearch from "./route_search.go" with { type: "text" };
import split from "./split.go" with { type: "text" };
import tours from "./tours.go" with { type: "text" };

const SOURCES: Sources = {
  "espprc.go": espprc,
  "espprc_index.go": espprcIndex,
  "layouts.go": layouts,
  "main.go": main,
  "maxflow.go": maxflow,
  "pricing.go": pricing,
  "route_search.go": routeSearch,
  "split.go": split,
  "tours.go": tours,
};

const OLDEST = "1.19";
/** Nothing is fetched, and no project around the cache or the user's own takes part. */
const ENVIRONMENT = { GO111MODULE: "off", GOTOOLCHAIN: "local", CGO_ENABLED: "0" };

export const GO_TOOLCHAIN: Toolchain = {
  install: `install Go ${OLDEST} or later, or set GO`,
  async find(command: string[] = wordsFrom("GO") ?? ["go"]): Promise<Recipe | undefined> {
    const [go, ...flags] = locate(command) ?? [];
    const number = /\bgo(\d+(\.\d+)+)/.exec(go && await probe([go, "version"]) || "")?.[1];
    if (!number || isOlder(number, OLDEST)) return undefined;
    return {
      version: ["go", number, ...flags].join(" "),
      sources: SOURCES,
      build: [go, "build", ...flags, "-o", "port", ...Object.keys(SOURCES)],
      env: ENVIRONMENT,
      command: (folder) => [join(folder, "port")],
    };
  },
};
