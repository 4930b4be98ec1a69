import { basename, join } from "node:path";
import type { Sources } from "../../system/cache.ts";
import espprc from "./espprc.hpp" with { type: "text" };
import layouts from "./layouts.hpp" with { type: "text" };
import main from "./main.cpp" with { type: "text" };
import maxflow from "./maxflow.hpp" with { type: "text" };
import routeSearch from "./route_search.hpp" with { type: "text" };
import split from "./split.hpp" with { type: "text" };
import tours from "./tours.hpp" with { type: "text" };
import {
  locate,
  probe,
  type Recipe,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";

const SOURCES: Sources = {
  "espprc.hpp": espprc,
  "layouts.hpp": layouts,
  "main.cpp": main,
  "maxflow.hpp": maxflow,
  "route_search.hpp": routeSearch,
  "split.hpp": split,
  "tours.hpp": tours,
};

/** The C++ port, with a preprocessor switch for the part that a variant changes. */
export function cppToolchain(
  variant?: "NESTED_MATRIX" | "STATIC_TOURS" | "SHARED_LABELS",
): Toolchain {
  return {
    install: "install g++ or clang++, or set CXX",
    isPrecompiled: true,
    async find(command: string[] | undefined = wordsFrom("CXX")): Promise<Recipe | undefined> {
      const candidates = command ? [command] : [["g++"], ["clang++"], ["c++"]];
      const compiler = candidates.map(locate).find((found) => found);
      if (!compiler) return undefined;
      // A launcher such as ccache may come before the compiler. Flags come after.
      const flagsStart = compiler.findIndex((word) => word.startsWith("-"));
      const ownFlags = flagsStart < 0 ? [] : compiler.splice(flagsStart);
      const flags = [...wordsFrom("CXXFLAGS") ?? [], ...ownFlags];
      const banner = await probe([...compiler, "--version"]);
      if (banner === undefined) return undefined;
      const family = /clang/.test(banner)
        ? "clang++"
        : /Free Software Foundation/.test(banner)
        ? "g++"
        : basename(compiler.at(-1)!);
      const switches = variant ? [`-D${variant}`] : [];
      return {
        version: [family, versionNumber(banner.replace(/\(.*?\)/, "")), ...flags].join(" "),
        sources: SOURCES,
        build: [...compiler, "-std=c++17", "-O3", ...switches, "main.cpp", "-o", "port", ...flags],
        command: (folder) => [join(folder, "port")],
      };
    },
  };
}
