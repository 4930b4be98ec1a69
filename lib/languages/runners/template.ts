// A built-in implementation as the files of an external one.
import { basename } from "node:path";
import type { Sources } from "../../base/system/cache.ts";
import { findProgram, shellWord } from "../../base/system/programs.ts";
import { InputError, quote } from "../../base/text/errors.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { PROGRAM } from "../ports/placement.ts";
import { buildCommands, type Recipe } from "../ports/toolchain.ts";
import { findRecipe } from "./built_in.ts";
import { BUILD_SCRIPT, SERVE_SCRIPT } from "./external.ts";
import { findImplementation, type Implementation, IMPLEMENTATIONS } from "./implementations.ts";

const HERE = "/this-folder";

/** The files of a copy, by name: the sources, and scripts that build and run them like the original. */
export async function templateOf(request: string): Promise<Sources> {
  const implementation = findImplementation(request);
  if (!implementation) {
    throw unknownName(
      "implementation",
      request.split("@")[0],
      IMPLEMENTATIONS.map(({ name }) => name),
    );
  }
  const { name, language, toolchain } = implementation;
  if (language === "TypeScript" && !toolchain.readable) {
    throw new InputError(
      `Cannot start from ${name}: its WebAssembly is built in a clone of BROUTE. Try ts or cpp-tuned`,
    );
  }
  // A compiled executable runs no script, so a copy needs Deno itself.
  const needsDeno = Deno.build.standalone && /^ts(-nested|-static)?$/i.test(request);
  const recipe = await findRecipe(needsDeno ? `${request}@deno` : request);
  if (!recipe) {
    throw new InputError(
      `Cannot start from ${quote(request, 200)}: its toolchain is missing: ${toolchain.install}`,
    );
  }
  const { sources, build } = await toolchain.readable?.() ??
    { sources: recipe.sources, build: buildLines(recipe) };
  return {
    ...sources,
    ...recipe.placing?.files,
    [BUILD_SCRIPT]: script(recipe, [], build),
    [SERVE_SCRIPT]: serveScript(implementation, recipe),
  };
}

function buildLines(recipe: Recipe): string {
  const { plainVariables } = recipe, lines = buildCommands(recipe, HERE).map(commandLine);
  if (lines.length === 0) return "# There is nothing to build.";
  if (!plainVariables) return lines.join(" &&\n  ");
  return `# The build would take a variable such as VERSION as a setting of the project.
hidden=$(env | sed -n 's/^\\([A-Za-z0-9]\\{1,\\}\\)=.*/-u\\1/p' | grep -vxE -e '-u(${
    plainVariables.join("|")
  })')
# shellcheck disable=SC2086 # Each is one option.
${lines.map((line) => `env $hidden ${line}`).join(" &&\n  ")}`;
}

/**
 * A command as a line of a script. A program that is on the PATH goes by its name, so that the
 * script also works on other machines.
 */
function commandLine(words: readonly string[]): string {
  const byName = (word: string): string => {
    const found = word.startsWith("/") && !word.startsWith(HERE) && findProgram(word) &&
      findProgram(basename(word));
    const isOnPath = found &&
      (Deno.realPathSync(found) === Deno.realPathSync(word) || word === Deno.execPath());
    return isOnPath ? basename(word) : word;
  };
  return words.map((word) => shellWord(byName(word).replace(HERE, "."))).join(" ");
}

/** A copy that is older than the program is left over from another build, and must not be measured. */
function chooseCopy(copies: number): string {
  return `# Each launch takes another copy of the program, whose code lies elsewhere in memory.
copy=$(((\${BROUTE_LAUNCH:-1} - 1) % ${copies}))
program=./${PROGRAM}-$copy
[ $copy = 0 ] && program=./${PROGRAM}
if [ ! -x "$program" ] || [ -n "$(find ./${PROGRAM} -newer "$program")" ]; then
  echo "${BUILD_SCRIPT} no longer makes $program, so take the line about placement out of ${SERVE_SCRIPT}" >&2
  program=./${PROGRAM}
fi
`;
}

function script({ env = {} }: Recipe, comments: readonly string[], body: string): string {
  const defaults = Object.entries(env).map(([name, value]) =>
    `export ${name}="\${${name}-${value}}"`
  );
  return [
    "#!/bin/sh",
    ...comments.map((line) => `# ${line}`),
    'cd "$(dirname "$0")" || exit',
    ...defaults,
    `${body}\n`,
  ].join("\n");
}

function serveScript(
  { benchmarks, toolchain: { leastWarmUp, leastSolverWarmUp, hasJit } }: Implementation,
  recipe: Recipe,
): string {
  const { placing } = recipe;
  const comments = [
    'serve.sh FILE.txt BENCHMARK prints "ready", and answers each line "FIRST COUNT" with the',
    "checksum of those seeds and their CPU seconds.",
    ...placing || hasJit ? ["varies placement"] : [],
    ...leastWarmUp ? [`least warm-up: ${leastWarmUp}`] : [],
    ...leastSolverWarmUp ? [`least solver warm-up: ${leastSolverWarmUp}`] : [],
  ];
  const command = `${
    placing ? '"$program"' : commandLine(recipe.command(HERE))
  } "$2" "$file" "\${BROUTE_LABEL_LIMIT:-2147483647}"`;
  return script(
    recipe,
    comments,
    `case $1 in /*) file=$1 ;; *) file=$OLDPWD/$1 ;; esac
case $2 in
  ${benchmarks.join(" | ")}) ;;
  *) echo unsupported && exit ;;
esac
${placing ? chooseCopy(placing.copies) : ""}exec ${command}`,
  );
}
