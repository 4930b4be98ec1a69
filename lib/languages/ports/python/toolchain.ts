import { join } from "node:path";
import { type Recipe, type Toolchain, wordsFrom } from "../toolchain.ts";
import { findPython, versionOf, WITH_PACKAGES } from "./interpreter.ts";
import { SOURCES } from "./sources.generated.ts";

/**
 * In CPU seconds. PyPy compiles the solver's rarer paths for this long, in short bursts that look
 * like noise. It does so on the program's own thread, so no busy compiler thread gives it away.
 */
const PYPY_SOLVER_WARM_UP = 3;

type Layout = "nested" | "flat" | "numpy" | "numba";

/** The Python port in one layout, on CPython or PyPy. */
export function pythonToolchain(interpreter: "python3" | "pypy3", layout: Layout): Toolchain {
  const variable = interpreter === "pypy3" ? "PYPY" : "PYTHON";
  const library = layout === "numpy" || layout === "numba" ? layout : undefined;
  const defaults = library ? WITH_PACKAGES : [[interpreter]];
  return {
    install: `install ${
      library ? `python3-${library}` : `${interpreter} (3.9 or later)`
    }, or set ${variable}`,
    hasJit: interpreter === "pypy3" || layout === "numba",
    leastSolverWarmUp: interpreter === "pypy3" ? PYPY_SOLVER_WARM_UP : undefined,
    async find(command: string[] | undefined = wordsFrom(variable)): Promise<Recipe | undefined> {
      const python = await findPython(
        command ? [command] : defaults,
        (parts) => !library || parts[library],
      );
      return python && {
        version: versionOf(python, library),
        sources: SOURCES,
        // A Numba that does not fit its NumPy is installed, and still cannot be imported.
        build: library === "numba" ? () => [...python.command, "-c", "import numba"] : undefined,
        command: (folder) => [...python.command, "-B", join(folder, "main.py"), layout],
      };
    },
  };
}
