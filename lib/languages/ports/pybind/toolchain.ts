// Python around a core of the C++ port's own code, joined to it by pybind11.
import { SOURCES as CPP_SOURCES } from "../cpp/sources.generated.ts";
import { extensionRecipe, filesOf, findExtensionTools } from "../python/extension.ts";
import { SOURCES as PYTHON_SOURCES } from "../python/sources.generated.ts";
import type { Recipe, Toolchain } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const ROUTES = ["matrix.hpp", "array_solution.hpp", "places.hpp"];

/** By what the core does: the files that it takes from the two ports. */
const BORROWED = {
  steps: { cpp: [...ROUTES, "customers.hpp", "xorshift.hpp", "ruin_recreate.hpp"], python: [] },
  places: { cpp: ROUTES, python: ["sisr.py", "sisr_setting.py"] },
};

export function pybindToolchain(core: keyof typeof BORROWED): Toolchain {
  const { cpp, python } = BORROWED[core], module = `${core}_core`, main = `${core}_search.py`;
  return {
    install: "install pybind11-dev, python3-dev and g++, or set PYTHON",
    hasCore: true,
    async find(command?: string[]): Promise<Recipe | undefined> {
      const tools = await findExtensionTools(command, ({ pybind11 }) => pybind11);
      if (!tools) return undefined;
      const sources = {
        ...filesOf(CPP_SOURCES, cpp),
        ...filesOf(PYTHON_SOURCES, ["protocol.py", ...python]),
        ...filesOf(SOURCES, [`${module}.cpp`, main, "call_counter.py"]),
      };
      const headers = tools.python.parts.pybind11Headers;
      return {
        ...extensionRecipe(tools, { library: "pybind11", sources, module, main, headers }),
        compiledSolver: [`${module}.cpp`, ...cpp],
      };
    },
  };
}
