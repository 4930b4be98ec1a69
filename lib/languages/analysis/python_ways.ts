// The ways to run a Python solver, fastest first, with what each costs besides its running time.
import { mean } from "simple-statistics";
import { distinct } from "../../base/text/lists.ts";
import type { BuildFacts } from "../results/launch.ts";
import { hasOwnSize } from "./comparison.ts";
import type { Contrast, Study } from "./studies.ts";

export interface PythonWay extends Pick<BuildFacts, "buildSeconds" | "compiledLines"> {
  readonly implementation: string;
  /** One for each of the ranking's `settings`, where it was measured on that. */
  readonly contrasts: readonly (Contrast | undefined)[];
  /** In the first setting that it has. */
  readonly warmUpSeconds?: number;
  readonly coreCalls?: number;
}

export interface PythonRanking {
  /** Such as "sisr, n = 200". */
  readonly settings: readonly string[];
  readonly ways: readonly PythonWay[];
}

const benchmarkOf = ({ parts: [{ benchmark }] }: Contrast): string => benchmark;

/** By the whole solver at each size. A way that lacks it is shown on its first benchmark. */
export function rankPythonWays({ contrasts, comparison }: Study): PythonRanking {
  const byWay = Map.groupBy(contrasts, ({ implementation }) => implementation);
  const isSolver = (one: Contrast): boolean => hasOwnSize({ benchmarks: [benchmarkOf(one)] });
  const standIns = [...byWay.values()].filter((own) => !own.some(isSolver)).map(([first]) => first);
  const settings = distinct(
    [...contrasts.filter(isSolver), ...standIns].map((one) => one.benchmark),
  );
  const { set, main } = comparison,
    traces = (set.stored.launches ?? []).flatMap((one) => one.traces);

  const ways = [...byWay].map(([implementation, own]): PythonWay => {
    const inSettings = settings.map((setting) =>
      own.find(({ benchmark }) => benchmark === setting)
    );
    const first = inSettings.find(Boolean)!;
    const line = main.flatMap(({ lines }) => lines).find((one) =>
      one.implementation === implementation && one.benchmark === benchmarkOf(first) &&
      (first.n ?? one.n) === one.n
    );
    const calls = traces.filter((trace) => trace.implementation === implementation)
      .flatMap(({ coreCalls }) => coreCalls ?? []);
    return {
      ...set.builds.get(implementation),
      implementation,
      contrasts: inSettings,
      warmUpSeconds: line?.warmUpSeconds,
      coreCalls: calls.length > 0 ? mean(calls) : undefined,
    };
  });
  const settingOf = ({ contrasts }: PythonWay): number => contrasts.findIndex(Boolean);
  const ratioOf = (way: PythonWay): number => way.contrasts[settingOf(way)]!.ratio.ratio;
  return {
    settings,
    ways: ways.sort((a, b) => settingOf(a) - settingOf(b) || ratioOf(a) - ratioOf(b)),
  };
}
