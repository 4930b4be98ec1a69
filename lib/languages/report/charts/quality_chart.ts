// What time buys: the solver's gap against the time limit, with a line for each implementation.
import { lineChart, thin } from "../../../render/charts/line_chart.ts";
import type { Chart } from "../../../render/charts/style.ts";
import type { Summary } from "../../analysis/summary.ts";
import { findImplementation } from "../../runners/implementations.ts";
import { settingLabel } from "../labels.ts";
import { referenceName } from "../tables/quality.ts";
import type { Looks } from "./looks.ts";

const MAX_SIZES = 4;
/** More lines than this cannot be told apart, so the variants of a language are then left out. */
const MAX_LINES = 12;

function isVariant(implementation: string): boolean {
  const builtIn = findImplementation(implementation);
  return builtIn !== undefined && (!builtIn.isMain || implementation.includes("@"));
}

export function qualityCharts(
  { qualities, leading, baseline }: Summary,
  looks: Looks,
  isWide: boolean = false,
): Chart[] {
  return thin(qualities, MAX_SIZES).map((quality, index, shown) => {
    const { descents } = quality;
    const main = descents.filter(({ implementation }) =>
      implementation === baseline || !isVariant(implementation)
    );
    const drawn = descents.length > MAX_LINES && main.length > 1 ? main : descents;
    const curves = drawn.map(({ implementation, points }) => ({
      implementation,
      points: points.map(({ seconds, gap }) => ({ x: seconds, y: gap })),
    }));
    const subtitle = [
      `The routes of the best run of the whole solver that fits in a time limit, at ${
        settingLabel(quality, leading)
      }. Lower is better.`,
      "Every language finds the same routes, and a slower one gets there later. An upright line is a program that is still warming up.",
    ];
    if (drawn.length < descents.length) {
      subtitle.push("The variants of a language are left out here, and are in quality.csv.");
    }
    if (shown.length < qualities.length) {
      subtitle.push("quality.csv has the sizes that are not shown.");
    }
    return lineChart(
      {
        id: index === 0 ? "quality" : `quality-${index + 1}`,
        title: "What time buys",
        subtitle,
        xAxis: "time limit, in CPU seconds",
        yAxis: `% longer than ${referenceName([quality])}`,
        yKind: "linear",
        isWide,
      },
      curves,
      looks,
    );
  });
}
