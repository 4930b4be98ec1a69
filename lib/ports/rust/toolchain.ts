import { join } from "node:path";
import type { Sources } from "../../system/cache.ts";
import espprc from "./espprc.rs" with { type: "text" };
import main from "./main.rs" with { type: "text" };
import matrix from "./matrix.rs" with { type: "text" };
import maxflow from "./maxflow.rs" with { type: "text" };
import routeSearch from "./route_search.rs" with { type: "text" };
import split from "./split.rs" with { type: "text" };
import tours from "./tours.rs" with { type: "text" };
import {
  locate,
  probe,
  type Recipe,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";

const SOURCES: Sources = {
  "espprc.rs": espprc,
  "main.rs": main,
  "matrix.rs": matrix,
  "maxflow.rs": maxflow,
  "route_search.rs": routeSearch,
  "split.rs": split,
  "tours.rs": tours,
};

const FLAGS = ["--edition=2021", "-Copt-level=3", "-Ccodegen-units=1", "-Cpanic=abort"];

export const RUST_TOOLCHAIN: Toolchain = {
  install: "install rustc, or set RUSTC",
  isPrecompiled: true,
  async find(command: string[] = wordsFrom("RUSTC") ?? ["rustc"]): Promise<Recipe | undefined> {
    const [compiler, ...ownFlags] = locate(command) ?? [];
    const banner = compiler && await probe([compiler, "--version"]);
    if (!banner) return undefined;
    const flags = [...wordsFrom("RUSTFLAGS") ?? [], ...ownFlags];
    return {
      version: ["rustc", versionNumber(banner), ...flags].join(" "),
      sources: SOURCES,
      build: [compiler, ...FLAGS, ...flags, "main.rs", "-o", "port"],
      command: (folder) => [join(folder, "port")],
    };
  },
};
