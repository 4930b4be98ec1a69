// Makes the catalogue of standard instances from checkouts of their sources, and judges each
// published solution on the way. git fetches the checkouts, as it does for `broute get`.
import { join } from "node:path";
import { modeFast } from "simple-statistics";
import { distinct } from "../lib/base/text/lists.ts";
import { loadProblem } from "../lib/problem/files/problem_files.ts";
import { loadSolution } from "../lib/problem/files/solution_files.ts";
import { withVehicleCount } from "../lib/problem/fleet.ts";
import type { RuledMetric } from "../lib/problem/formats/metrics.ts";
import { MAX_VERTICES } from "../lib/problem/limits.ts";
import { checkOut } from "../lib/problem/sets/download.ts";
import {
  matrixFingerprint,
  pointsFingerprint,
  termsFingerprint,
} from "../lib/problem/sets/fingerprint.ts";
import { type Member, membersOf } from "../lib/problem/sets/members.ts";
import { SETS, type StandardSet } from "../lib/problem/sets/sets.ts";
import { judge } from "../lib/problem/solutions/judge.ts";
import { chooseRule } from "../lib/problem/solutions/rule_choice.ts";
import { ROOT } from "./shell.ts";

const TARGET = "lib/problem/sets/catalogue.generated.ts";

/** TSPLIB's optima, where the source has a longer tour. Beating that tour would be no record. */
const OPTIMA: Readonly<Record<string, number>> = {
  brd14051: 469385,
  d15112: 1573084,
  d18512: 645238,
  fl1400: 20127,
  fl1577: 22249,
  fl3795: 28772,
  rl1889: 316536,
  usa13509: 19982859,
};

const rules: Pick<RuledMetric, "name" | "words">[] = [];

function indexOfRule({ name, words }: RuledMetric): number {
  const index = rules.findIndex((rule) => rule.words === words);
  return index >= 0 ? index : rules.push({ name, words }) - 1;
}

interface Finding {
  readonly line: string;
  readonly rule: string;
  readonly fault?: string;
}

/** `usualRule` decides where a solution costs the same under two rules. */
function examine(set: StandardSet, member: Member, usualRule?: string): Finding {
  const { name, instance, solution, listed } = member, file = loadProblem(instance, {});
  const known = solution === undefined ? undefined : loadSolution(solution, file, () => {});
  const vehicles = set.isCountFixed ? Number(/-k(\d+)$/.exec(name)![1]) : file.fleetSize;
  const terms = set.isCountFixed ? withVehicleCount(file.terms, vehicles) : file.terms;
  const metrics = distinct([
    ...file.metrics.filter(({ name }) => name === usualRule),
    ...file.metrics,
  ]);
  const { problem } = chooseRule({ terms, metrics }, { known });
  const judgement = known && judge(problem, known);
  const fault = judgement
    ? judgement.violations[0]?.message
    : "The source has its cost, but not its routes";
  // Wrong routes are a slip in copying. The cost that they state is the one in the literature.
  const { cost, routes } = fault
    ? listed ?? { ...judgement!, cost: Number(known!.statedCost) }
    : judgement!;
  const { n, depotCount, metric } = problem;
  const fields = [
    n,
    termsFingerprint(terms),
    metric.source ? pointsFingerprint(metric.source.points) : "",
    // Unrounded distances do not survive being written as a matrix.
    !metric.isUnrounded && n <= MAX_VERTICES ? matrixFingerprint(n, metric) : "",
    set.name,
    name,
    listed?.size ?? n - depotCount,
    set.unlisted ? 0 : indexOfRule(metric),
    vehicles < Infinity ? vehicles : "",
    OPTIMA[name] ?? cost,
    routes,
  ];
  return { line: fields.join(), rule: metric.name, fault };
}

const lines: string[] = [], faults: Record<string, Record<string, string>> = {};
for (const set of SETS) {
  const checkout = await checkOut(set, { onStart: () => {}, onText: () => {} });
  const members = membersOf(set, checkout);
  const findings = members.map((member) => examine(set, member));
  const usualRule = modeFast(findings.map(({ rule }) => rule));
  for (const [index, member] of members.entries()) {
    const { line, fault } = findings[index].rule === usualRule
      ? findings[index]
      : examine(set, member, usualRule);
    if (!set.unlisted) lines.push(line);
    if (fault) (faults[set.name] ??= {})[member.name] = fault;
  }
  const wrong = Object.keys(faults[set.name] ?? {}).length;
  console.log(`${set.name}: ${members.length} instances, ${wrong} with a wrong solution`);
}

Deno.writeTextFileSync(
  join(ROOT, TARGET),
  `// Written by \`deno task catalogue\`. Do not edit.
import type { RuleName } from "../formats/distance_rules.ts";

export const RULES: readonly { readonly name: RuleName; readonly words: string }[] = ${
    JSON.stringify(rules, null, 2)
  };

export const FAULTY_SOLUTIONS: Readonly<Record<string, Readonly<Record<string, string>>>> = ${
    JSON.stringify(faults, null, 2)
  };

/** Places, three fingerprints, set, name, size, rule, vehicles, best known cost, and its routes. */
export const ENTRY_LINES: string = \`
${lines.join("\n")}\`;
`,
);
