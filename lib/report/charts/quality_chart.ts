// What time buys: the solver's gap against the time limit, with a line for each implementation.
import type { Summary } from "../../analysis/summary.ts";
import { settingLabel } from "../labels.ts";
import { gapMethod, referenceName } from "../quality.ts";
import { lineChart, thin } from "./line_chart.ts";
import type { Looks } from "./looks.ts";
import type { Chart } from "./style.ts";

const MAX_SIZES = 4;

export function qualityCharts({ qualities, leading }: Summary, looks: Looks): Chart[] {
  return thin(qualities, MAX_SIZES).map((quality, index, shown) => {
    const curves = quality.descents.map(({ implementation, points }) => ({
      implementation,
      points: points.map(({ seconds, gap }) => ({ x: seconds, y: gap })),
    }));
    const subtitle = [
      `The whole solver, at ${settingLabel(quality, leading)}. Lower is better.`,
      ...gapMethod([quality]),
    ];
    if (shown.length < qualities.length) {
      subtitle.push("quality.csv has the sizes that are not shown.");
    }
    return lineChart(
      {
        id: index === 0 ? "quality" : `quality-${index + 1}`,
        title: "What time buys",
        subtitle,
        xAxis: "time limit, in CPU seconds",
        yAxis: `gap to ${referenceName([quality])}, in %`,
        yKind: "linear",
      },
      curves,
      looks,
    );
  });
}
