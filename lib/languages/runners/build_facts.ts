// What can be said of a program once it is built.
import { sum } from "simple-statistics";
import { buildSecondsOf } from "../../base/system/cache.ts";
import { hasFixedCopies } from "../ports/placement.ts";
import type { Recipe } from "../ports/toolchain.ts";
import type { BuildFacts } from "../results/launch.ts";

/** A blank line, or one with only a comment or a docstring, in C++ or in Cython. */
const NOT_CODE = /^\s*($|\/\/|# |""".*"""$)/;

export function codeLinesIn(source: string): number {
  return source.split("\n").filter((line) => !NOT_CODE.test(line)).length;
}

/** An external implementation has no recipe. */
export function describeBuildIn(folder: string, recipe?: Recipe): BuildFacts | undefined {
  if (recipe?.compiledSolver) {
    const compiledLines = sum(
      recipe.compiledSolver.map((name) => codeLinesIn(recipe.sources[name])),
    );
    return { buildSeconds: buildSecondsOf(folder), compiledLines };
  }
  return hasFixedCopies(folder) ? { isPlacementFixed: true } : undefined;
}
