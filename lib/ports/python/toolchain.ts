import { join } from "node:path";
import { locate, probe, type Recipe, type Toolchain, wordsFrom } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

// Prints the interpreter's version, then each library's. Importing Numba would take a second, so a
// version is read from the name of the metadata beside the package where there is any.
const DESCRIBE = `
import os, sys
if sys.version_info < (3, 9): sys.exit(1)
print("interpreter", sys.implementation.name, "%d.%d.%d" % sys.implementation.version[:3])
for name in ("numpy", "numba"):
    for folder in sys.path[1:]:
        if os.path.isfile(os.path.join(folder, name, "__init__.py")):
            marks = [os.path.splitext(f)[0] for f in os.listdir(folder) if f.startswith(name + "-")]
            print(name, marks[0].split("-")[1] if len(marks) == 1 else __import__(name).__version__)
            break
`;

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
  // A distribution's packages belong to its own Python, which need not be first on the PATH.
  const defaults = library ? [[interpreter], ["/usr/bin/python3"]] : [[interpreter]];
  return {
    install: `install ${
      library ? `python3-${library}` : `${interpreter} (3.9 or later)`
    }, or set ${variable}`,
    hasJit: interpreter === "pypy3" || layout === "numba",
    leastSolverWarmUp: interpreter === "pypy3" ? PYPY_SOLVER_WARM_UP : undefined,
    async find(command: string[] | undefined = wordsFrom(variable)): Promise<Recipe | undefined> {
      const candidates = (command ? [command] : defaults).map(locate)
        .map((python) => ({ python, answer: python && probe([...python, "-c", DESCRIBE]) }));
      for (const { python, answer } of candidates) {
        const output = await answer;
        const lineFor = (key: string): string | undefined =>
          new RegExp(`^${key} (.*)$`, "m").exec(output ?? "")?.[1];
        if (!python || !lineFor("interpreter") || (library && !lineFor(library))) continue;
        const libraryVersion = library ? [library, lineFor(library), "on"] : [];
        return {
          version: [...libraryVersion, lineFor("interpreter"), ...python.slice(1)].join(" "),
          sources: SOURCES,
          // A Numba that does not fit its NumPy is installed, and still cannot be imported.
          build: library === "numba" ? () => [...python, "-c", "import numba"] : undefined,
          command: (folder) => [...python, "-B", join(folder, "main.py"), layout],
        };
      }
    },
  };
}
