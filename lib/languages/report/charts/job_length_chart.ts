// Time relative to the baseline against the length of a job: where a JIT runtime has paid for itself.
import { lineChart, thin } from "../../../render/charts/line_chart.ts";
import type { Chart } from "../../../render/charts/style.ts";
import { AS_FAST } from "../../../render/format.ts";
import { isTuning } from "../../analysis/claims.ts";
import { ratioForJob } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { settingLabel } from "../labels.ts";
import { AS_LONG } from "../sentences/wording.ts";
import type { Looks } from "./looks.ts";

const MAX_SETTINGS = 3;
const POINTS = 40;
const SHORTEST_SECONDS = 1e-4;
const LONGEST_SECONDS = 100;

/** One for each size of a benchmark, and another for its tuned code. Their ids are suffixes. */
export function jobLengthCharts(
  { leading, baseline, set }: Summary,
  benchmark: string,
  looks: Looks,
): Chart[] {
  const compared = leading.lines.filter((line) =>
    line.benchmark === benchmark && line.ratio && line.losses
  );
  const settings = thin(
    [...Map.groupBy(compared, ({ n, cpu }) => `${n} ${cpu}`).values()],
    MAX_SETTINGS,
  );
  return settings.flatMap((lines, index) => {
    const reference = lines.find(({ implementation }) => implementation === baseline)!;
    // Nothing shorter than the cold pass was measured.
    const coldSeeds = Math.max(...reference.losses!.map(([cold]) => cold.seeds));
    const shortest = Math.max(SHORTEST_SECONDS, coldSeeds * reference.seconds!);
    const span = Math.max(100, LONGEST_SECONDS / shortest);
    const lengths = Array.from({ length: POINTS }, (_, i) => shortest * span ** (i / (POINTS - 1)));
    const unit = looks.label(baseline);
    return [false, true].flatMap((isSpeed) => {
      const own = lines.filter((line) => isTuning(set, line.implementation, baseline) === isSpeed);
      if (own.length === 0) return [];
      return lineChart(
        {
          id: `job-length${isSpeed ? "-tuned" : ""}${index === 0 ? "" : `-${index + 1}`}`,
          title: `${benchmark}: ${isSpeed ? "tuned speed" : "time"} against the length of the job`,
          subtitle: [
            `Each program starts afresh, at ${settingLabel(reference, leading)}.`,
            "A line levels off once the job is long enough for the warm-up not to matter.",
          ],
          xAxis: `length of the job, in seconds of ${unit} at full speed`,
          yAxis: `${isSpeed ? AS_FAST : AS_LONG} as ${unit}`,
        },
        own.map((line) => ({
          implementation: line.implementation,
          points: lengths.map((x) => ({
            x,
            y: ratioForJob(line, reference, x) ** (isSpeed ? -1 : 1),
          })),
        })),
        looks,
      );
    });
  });
}
