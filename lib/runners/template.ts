// A built-in implementation as the files of an external one.
import { basename } from "node:path";
import { groupOf } from "../benchmarks/benchmarks.ts";
import type { Recipe } from "../ports/toolchain.ts";
import type { Sources } from "../system/cache.ts";
import { findProgram, shellWord } from "../system/programs.ts";
import { InputError, quote } from "../text/errors.ts";
import { unknownName } from "../text/suggest.ts";
import { findRecipe } from "./built_in.ts";
import { BUILD_SCRIPT, SERVE_SCRIPT } from "./external.ts";
import { findImplementation, type Implementation, IMPLEMENTATIONS } from "./implementations.ts";

const HERE = "/this-folder";

/** By name: the sources, and the scripts that build and serve them as the original is. */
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
    [BUILD_SCRIPT]: script(recipe, [], build),
    [SERVE_SCRIPT]: serveScript(implementation, recipe),
  };
}

function buildLines({ build, plainVariables }: Recipe): string {
  if (!build) return "# There is nothing to build.";
  if (!plainVariables) return commandLine(build(HERE));
  return `# The build would take a variable such as VERSION as a setting of the project.
hidden=$(env | sed -n 's/^\\([A-Za-z0-9]\\{1,\\}\\)=.*/-u\\1/p' | grep -vxE -e '-u(${
    plainVariables.join("|")
  })')
# shellcheck disable=SC2086 # Each is one option.
env $hidden ${commandLine(build(HERE))}`;
}

/** With no path of this machine, where a program's name finds the same one. */
function commandLine([program, ...args]: readonly string[]): string {
  const found = findProgram(basename(program));
  const isOnPath = found && !program.startsWith(HERE) &&
    (Deno.realPathSync(found) === Deno.realPathSync(program) || program === Deno.execPath());
  return [isOnPath ? basename(program) : program, ...args].map((word) =>
    shellWord(word.replace(HERE, "."))
  ).join(" ");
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
  { benchmarks, toolchain: { leastWarmUp, leastSolverWarmUp } }: Implementation,
  recipe: Recipe,
): string {
  const comments = [
    'serve.sh FILE.txt BENCHMARK prints "ready", and answers each line "FIRST COUNT" with the',
    "checksum of those seeds and their CPU seconds.",
    ...benchmarks.filter((name) => groupOf(name) === "solver").map((name) =>
      `has benchmark: ${name}`
    ),
    ...leastWarmUp ? [`least warm-up: ${leastWarmUp}`] : [],
    ...leastSolverWarmUp ? [`least solver warm-up: ${leastSolverWarmUp}`] : [],
  ];
  const command = `${
    commandLine(recipe.command(HERE))
  } "$2" "$file" "\${BROUTE_LABEL_LIMIT:-2147483647}"`;
  return script(
    recipe,
    comments,
    `case $1 in /*) file=$1 ;; *) file=$OLDPWD/$1 ;; esac
case $2 in
  ${benchmarks.join(" | ")}) ;;
  *) echo unsupported && exit ;;
esac
exec ${command}`,
  );
}
