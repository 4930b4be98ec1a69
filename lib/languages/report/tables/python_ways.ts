// The table of the study on how much of a Python solver must be compiled.
import { formatInterval, formatNumber } from "../../../render/format.ts";
import { columns, type Table, withoutEmptyColumns } from "../../../render/table.ts";
import { type PythonWay, rankPythonWays } from "../../analysis/python_ways.ts";
import type { Study } from "../../analysis/studies.ts";
import { usualName } from "../names.ts";

export const PYTHON_STUDY = "compiled-python";

const HOW_TO_READ =
  "A build is made once, and a warm-up is lost at each start. Compiled lines are " +
  "those of the whole solver that are not plain Python, without blanks and comments. Calls go from " +
  "Python into C++, and are counted for one iteration.";

export function pythonWaysTable(
  study: Study,
): { id: string; title: string; caption: string; table: Table } {
  const { settings, ways } = rankPythonWays(study), { set, estimator } = study.comparison;
  const seconds = (value?: number): string => value === undefined ? "" : `${value.toFixed(2)} s`;
  const rowOf = ({ implementation, contrasts, ...costs }: PythonWay): string[] => [
    usualName(implementation, set),
    ...contrasts.flatMap((one) =>
      one ? [formatNumber(one.ratio.ratio), formatInterval(one.ratio)] : ["", ""]
    ),
    seconds(costs.warmUpSeconds),
    seconds(costs.buildSeconds),
    // Nothing is known of a user's own code.
    String(
      costs.compiledLines ??
        (set.implementations.get(implementation)!.track === "external" ? "" : 0),
    ),
    costs.coreCalls?.toFixed(1) ?? "",
  ];
  const ratioColumns = settings.flatMap((title) => [
    { title, isNumeric: true },
    { title: "95% interval", isNumeric: true, isAttached: true },
  ]);
  const costColumns = columns("#warm-up", "#build", "#compiled lines", "#calls");
  const reference = usualName(study.contrasts[0].reference, set);
  const title = `Ways to run Python: ${estimator.kind} CPU time relative to ${reference}`;
  const table = withoutEmptyColumns({
    columns: [...columns("implementation"), ...ratioColumns, ...costColumns],
    rows: ways.map(rowOf),
  });
  return { id: "python-ways", title, caption: `${title}. ${HOW_TO_READ}`, table };
}
