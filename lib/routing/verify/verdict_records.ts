// What `verify` found, for programs to read.
import { writeCsv } from "../../base/text/csv.ts";
import { parseDecimal } from "../../base/text/text.ts";
import { isVerdict, type Outcome } from "./verdict_lines.ts";

interface ViolationRecord {
  kind: string;
  route: number | null;
  customer: number | null;
  size: number | null;
  message: string;
}

/** A solution that could not be checked has its `error`, and null for whatever is not known. */
interface VerdictRecord {
  instance: string;
  solution: string;
  feasible: boolean | null;
  cost: number | null;
  stated_cost: number | null;
  routes: number | null;
  distance: string | null;
  best_known: number | null;
  gap: number | null;
  violations: ViolationRecord[];
  error: string | null;
  best_known_routes: number | null;
  best_known_caveat: string | null;
  best_known_source: string | null;
  set: string | null;
  objective: string | null;
}

function recordOf(outcome: Outcome): VerdictRecord {
  const verdict = isVerdict(outcome) ? outcome : undefined;
  const { feasible = null, cost = Infinity, routes = null, violations = [] } = verdict?.judgement ??
    {};
  const stated = verdict?.written.statedCost;
  return {
    instance: outcome.instance,
    solution: outcome.solution,
    feasible,
    cost: cost < Infinity ? cost : null,
    stated_cost: stated === undefined ? null : parseDecimal(stated),
    routes,
    distance: verdict?.problem.metric.name ?? null,
    best_known: verdict?.reference?.cost ?? null,
    gap: verdict?.gap ?? null,
    violations: violations.map(({ kind, route = null, customer = null, size = null, message }) => (
      { kind, route, customer, size, message }
    )),
    error: isVerdict(outcome) ? null : outcome.error,
    best_known_routes: verdict?.reference?.routes ?? null,
    best_known_caveat: verdict?.reference?.caveat ?? null,
    best_known_source: verdict?.reference?.path ?? verdict?.reference?.origin ?? null,
    set: verdict?.recognition?.set ?? null,
    objective: verdict?.objective ?? null,
  };
}

export function verdictsAsJson(outcomes: readonly Outcome[]): string {
  return `${JSON.stringify(outcomes.map(recordOf), null, 2)}\n`;
}

/** A row has the number of violations, and the first one's message. */
export function verdictsAsCsv(outcomes: readonly Outcome[]): string {
  const rows = outcomes.map(recordOf).map((record) => {
    const { violations, error, feasible } = record, fields = Object.entries(record);
    const after = fields.findIndex(([name]) => name === "error");
    return {
      ...Object.fromEntries(
        fields.toSpliced(after, 0, ["first_violation", violations[0]?.message]),
      ),
      feasible: feasible?.toString(),
      violations: error === null ? violations.length : null,
    };
  });
  const cells = rows.map((row) => Object.values(row).map((value) => value ?? undefined));
  return writeCsv([Object.keys(rows[0]), ...cells]);
}
