// Time relative to the baseline against the length of a job: where a JIT runtime has paid for itself.
import { ratioForJob } from "../../analysis/comparison.ts";
import type { Summary } from "../../analysis/summary.ts";
import { groupBy } from "../../text/lists.ts";
import { shorten } from "../format.ts";
import { settingLabel } from "../labels.ts";
import { lineChart, thin } from "./line_chart.ts";
import type { Looks } from "./looks.ts";
import type { Chart } from "./style.ts";

const MAX_SETTINGS = 3;
const POINTS = 40;
const SHORTEST_SECONDS = 1e-4;
const LONGEST_SECONDS = 100;

/** One for each size of a benchmark. Their ids are suffixes. */
export function jobLengthCharts(
  { leading, baseline }: Summary,
  benchmark: string,
  looks: Looks,
): Chart[] {
  const compared = leading.lines.filter((line) =>
    line.benchmark === benchmark && line.ratio && line.losses
  );
  const settings = thin(
    [...groupBy(compared, ({ n, cpu }) => `${n} ${cpu}`).values()],
    MAX_SETTINGS,
  );
  return settings.map((lines, index) => {
    const reference = lines.find(({ implementation }) => implementation === baseline)!;
    // Nothing shorter than the cold pass was measured.
    const coldSeeds = Math.max(...reference.losses!.map(([cold]) => cold.seeds));
    const shortest = Math.max(SHORTEST_SECONDS, coldSeeds * reference.seconds!);
    const span = Math.max(100, LONGEST_SECONDS / shortest);
    const lengths = Array.from({ length: POINTS }, (_, i) => shortest * span ** (i / (POINTS - 1)));
    return lineChart(
      {
        id: index === 0 ? "job-length" : `job-length-${index + 1}`,
        title: `${benchmark}: time against the length of the job`,
        subtitle: [
          `From a cold start, at ${
            settingLabel(reference, leading)
          }. A line levels off once warm-up is paid for.`,
        ],
        xAxis: `length of the job, in seconds of a warm ${shorten(baseline)}`,
        yAxis: `CPU time relative to ${shorten(baseline)}`,
      },
      lines.map((line) => ({
        implementation: line.implementation,
        points: lengths.map((x) => ({ x, y: ratioForJob(line, reference, x) })),
      })),
      looks,
    );
  });
}
