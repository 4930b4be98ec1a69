// Which claims make the answer: who is level with the baseline, who is not, and what that does to routes.
import type { Claim } from "./claims.ts";
import { type Comparison, mainClaim, type Overall, rivalsIn, type Scope } from "./comparison.ts";
import { type Descent, type Gap, type Quality, qualityIn } from "./quality.ts";
import { isTuned } from "./ranking.ts";
import type { Summary } from "./summary.ts";

/** The claims about one scope. */
export interface Standing {
  readonly scope: Scope;
  /** The rivals that are not tuned, from the fastest to the slowest. */
  readonly plain: readonly Overall[];
  /** The fastest of the tuned ones. */
  readonly tuned?: Overall;
  readonly routes?: RouteClaim;
}

/** How long the routes are at the first time limit. */
export interface RouteClaim {
  readonly quality: Quality;
  /** The baseline's. */
  readonly gap: Gap;
  /** The rival whose routes differ most, if by more than chance, or else one that has none yet. */
  readonly contrast?: Descent;
}

/** For each main scope in which something was compared. */
export function findStandings(summary: Summary): Standing[] {
  const { leading, cold, baseline } = summary;
  // Code that cannot be kept running has cold figures alone.
  const scopes = [leading.main, leading.scopes, cold.main]
    .map((some) => some.filter((scope) => rivalsIn(scope, baseline).length > 0))
    .find(({ length }) => length > 0) ?? [];
  return scopes.map((scope) => {
    const rivals = rivalsIn(scope, baseline);
    const plain = rivals.filter((line) => !isTuned(line))
      .sort((a, b) => a.ratio.ratio - b.ratio.ratio);
    const routes = routeClaim(scope, plain.length > 0 ? plain : rivals, summary);
    return { scope, plain, tuned: rivals.find(isTuned), routes };
  });
}

function routeClaim(
  scope: Scope,
  rivals: readonly Claim[],
  { qualities, baseline }: Summary,
): RouteClaim | undefined {
  const quality = qualityIn(scope, qualities);
  const gap = quality?.descents.find((one) => one.implementation === baseline)?.gaps[0];
  if (!quality || !gap) return undefined;
  const others = quality.descents.filter(({ implementation }) =>
    rivals.some((rival) => rival.implementation === implementation && rival.verdict !== "tied")
  );
  const distance = ({ gaps: [own] }: Descent): number => Math.abs(own!.percent - gap.percent);
  const [furthest] = others
    .filter((one) => one.gaps[0] && distance(one) > Math.hypot(gap.noise, one.gaps[0].noise))
    .sort((a, b) => distance(b) - distance(a));
  return { quality, gap, contrast: furthest ?? others.find(({ gaps }) => !gaps[0]) };
}

/** Two languages, each plain and tuned. */
export interface Corners {
  /** TypeScript against C++: plain, and then tuned. */
  readonly language: readonly Claim[];
  /** Tuned against plain: C++, and then TypeScript. */
  readonly effort: readonly Claim[];
}

const CORNER_PAIRS = [["ts", "cpp"], ["ts-tuned", "cpp-tuned"], ["cpp-tuned", "cpp"], [
  "ts-tuned",
  "ts",
]];

/** On the benchmarks that all four have. */
export function findCorners(scope: Scope, comparison: Comparison): Corners | undefined {
  const benchmarks = scope.benchmarks.filter((benchmark) =>
    CORNER_PAIRS.flat().every((name) =>
      scope.overall.some((line) =>
        line.implementation === name && line.benchmarks.includes(benchmark)
      )
    )
  );
  if (benchmarks.length === 0) return undefined;
  const claims = CORNER_PAIRS.flatMap((pair) => mainClaim(comparison, pair, benchmarks) ?? []);
  return claims.length < CORNER_PAIRS.length
    ? undefined
    : { language: claims.slice(0, 2), effort: claims.slice(2) };
}
