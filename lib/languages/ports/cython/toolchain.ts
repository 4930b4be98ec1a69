import { join } from "node:path";
import { extensionRecipe, filesOf, findExtensionTools } from "../python/extension.ts";
import { SOURCES as PYTHON_SOURCES } from "../python/sources.generated.ts";
import { isOlder, type Recipe, type Toolchain } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

/** The first that knows `noexcept`. */
const OLDEST = "0.29.31";
const MODULE = "kernels";

export const CYTHON_TOOLCHAIN: Toolchain = {
  install: `install cython3 (${OLDEST} or later), python3-dev and g++, or set PYTHON`,
  isPrecompiled: true,
  async find(command?: string[]): Promise<Recipe | undefined> {
    const tools = await findExtensionTools(
      command,
      ({ cython }) => cython && !isOlder(cython, OLDEST),
    );
    if (!tools) return undefined;
    const sources = { ...filesOf(PYTHON_SOURCES, ["protocol.py", "sisr_setting.py"]), ...SOURCES };
    return {
      ...extensionRecipe(tools, { library: "cython", sources, module: MODULE, main: "main.py" }),
      prepare: (
        folder,
      ) => [[...tools.python.command, "-m", "cython", "--cplus", join(folder, `${MODULE}.pyx`)]],
      compiledSolver: [`${MODULE}.pyx`, "sisr.pyx"],
    };
  },
};
