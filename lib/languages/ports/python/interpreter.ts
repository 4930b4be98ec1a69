// Finds a Python interpreter, and says what it has.
import { locate, probe } from "../toolchain.ts";

// Prints a line for each thing found. Importing Numba would take a second, so a version is read from
// the name of the metadata beside the package where there is any. Debian's pybind11 is headers alone.
const DESCRIBE = `
import os, re, sys, sysconfig
if sys.version_info < (3, 9): sys.exit(1)
print("interpreter", sys.implementation.name, "%d.%d.%d" % sys.implementation.version[:3])
headers = sysconfig.get_path("include")
if os.path.isfile(os.path.join(headers, "Python.h")): print("headers", headers)
for name in ("numpy", "numba", "Cython"):
    for folder in sys.path[1:]:
        if os.path.isfile(os.path.join(folder, name, "__init__.py")):
            marks = [os.path.splitext(f)[0] for f in os.listdir(folder) if f.startswith(name + "-")]
            print(name.lower(), marks[0].split("-")[1] if len(marks) == 1 else __import__(name).__version__)
            break
for root in [os.path.join(folder, "pybind11") for folder in sys.path[1:]] + [sys.prefix]:
    path = os.path.join(root, "include", "pybind11", "detail", "common.h")
    if os.path.isfile(path):
        with open(path, encoding="utf-8") as file:
            print("pybind11", ".".join(re.findall(r"#define PYBIND11_VERSION_(?:MAJOR|MINOR|PATCH) (\\w+)", file.read())))
        print("pybind11Headers", os.path.join(root, "include"))
        break
`;

/** The first has a name and a version, those that end in "headers" a folder, and the rest a version. */
type Part =
  | "interpreter"
  | "headers"
  | "numpy"
  | "numba"
  | "cython"
  | "pybind11"
  | "pybind11Headers";

export interface Python {
  readonly command: string[];
  readonly parts: Readonly<Partial<Record<Part, string>>>;
}

/** A distribution's packages belong to its own Python, which need not be first on the PATH. */
export const WITH_PACKAGES: readonly string[][] = [["python3"], ["/usr/bin/python3"]];

/** The first of some commands that starts a Python with all that is needed. */
export async function findPython(
  commands: readonly string[][],
  isEnough: (parts: Python["parts"]) => unknown,
): Promise<Python | undefined> {
  const candidates = commands.map(locate).filter((command) => command !== undefined)
    .map((command) => ({ command, answer: probe([...command, "-c", DESCRIBE]) }));
  for (const { command, answer } of candidates) {
    const lines = [...(await answer ?? "").matchAll(/^(\w+) (.*)$/gm)];
    const parts: Python["parts"] = Object.fromEntries(
      lines.map(([, name, value]) => [name, value]),
    );
    if (parts.interpreter && isEnough(parts)) return { command, parts };
  }
}

/** Such as "numba 0.56.4 on cpython 3.11.2", with the interpreter's flags. */
export function versionOf({ command, parts }: Python, library?: Part): string {
  return [...library ? [library, parts[library], "on"] : [], parts.interpreter, ...command.slice(1)]
    .join(" ");
}
