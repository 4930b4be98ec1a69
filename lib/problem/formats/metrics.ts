// The distances of a problem, under each rule that its file allows.
import type { DistanceMatrix } from "../instance.ts";
import { checkVertexCount, MAX_VERTICES } from "../limits.ts";
import { pointMetric, type SearchMetric } from "../metric.ts";
import { type DistanceRule, type Point, ruleInOwnUnit, scaledRule } from "../points.ts";
import type { BrouteFile } from "./broute.ts";
import { rankOf } from "./depot.ts";
import { isStatedRule, ruleCalled, type RuleName } from "./distance_rules.ts";
import { findFlattening, flatteningNotes } from "./flattening.ts";
import {
  AS_GIVEN,
  checkRuleFits,
  type Geometry,
  isEuclidean,
  type Matrix,
  matrixInWords,
} from "./geometry.ts";
import { fitWeights, noRoadNote, weightReader } from "./weights.ts";

/** A problem's distances under one rule. */
export interface RuledMetric extends SearchMetric {
  readonly name: RuleName;
  /** Completes "Distances are ...". */
  readonly words: string;
  /** What the user should know if this rule is used. */
  readonly notes: readonly string[];
  /** Whether it keeps more decimals than the rule of that name, so that --distance cannot ask for it. */
  readonly isFiner?: boolean;
}

/**
 * The rule that the user named, or else each rule that the file's costs could be under. The first
 * of those is the default: the one that the file names, or else no rounding. `places` has
 * that of each vertex, where that is not simply the vertex.
 */
export function metricsOf(
  found: BrouteFile | Geometry,
  named?: RuleName,
  places?: readonly number[],
): RuledMetric[] {
  if ("tours" in found) return [wholeMetric(found)];
  if (named) checkRuleFits(found, named);
  if ("rows" in found) return [matrixMetric(found, places)];
  const { nativeRule } = found,
    points = places?.map((place) => found.points[place]) ?? found.points;
  const under = (name: RuleName): RuledMetric =>
    ruledPoints(points, name, ruleCalled(name, nativeRule));
  if (named && named !== "native") return [under(named)];
  const natives = nativeMetrics(points, nativeRule, named === undefined);
  if (named || !isEuclidean(found)) return natives;
  const [dimacs, exact, thousandths] = (["dimacs", "exact", "thousandths"] as const).map(under);
  return isStatedRule(nativeRule)
    ? [...natives, dimacs, exact, thousandths]
    : [exact, ...natives, dimacs, thousandths];
}

/** If rounding would spoil the distances and the file names no rule, a finer one comes first. */
function nativeMetrics(
  points: readonly Point[],
  rule: DistanceRule,
  mayScale: boolean,
): RuledMetric[] {
  const plain = ruledPoints(points, "native", rule);
  // Looking at all pairs takes too long in a larger file, so its first places stand for the rest.
  const sample = points.slice(0, MAX_VERTICES);
  const flattening = findFlattening(sample, rule, plain.between);
  if (!flattening) return [plain];
  const isScalable = flattening.scale > 1 && !isStatedRule(rule);
  const { ifKept, ifScaled } = flatteningNotes(flattening, isScalable);
  const kept = { ...plain, notes: [ifKept] };
  if (!isScalable || !mayScale) return [kept];
  const scaled = ruledPoints(points, "native", scaledRule(rule, flattening.scale));
  return [{ ...scaled, isFiner: true, notes: [`distances are ${ifScaled}`] }, kept];
}

function ruledPoints(points: readonly Point[], name: RuleName, rule: DistanceRule): RuledMetric {
  return { ...pointMetric(points, rule), name, words: ruleInOwnUnit(rule), notes: [] };
}

function wholeMetric({ n, distances }: DistanceMatrix): RuledMetric {
  return {
    name: "native",
    words: AS_GIVEN,
    notes: [],
    between: (from, to) => distances[from * n + to],
    scale: 1,
  };
}

export function matrixMetric(weights: Matrix, places?: readonly number[]): RuledMetric {
  const { rows, factor = 1, depotRank = 0 } = weights;
  checkVertexCount(rows.length);
  const rowOf = (places ?? [...rows.keys()]).map((place) => rankOf(place, depotRank));
  const fit = fitWeights(weights), weightAt = weightReader(weights, fit);
  return {
    name: "native",
    words: matrixInWords(weights),
    notes: [...weights.notes ?? [], ...fit.marks.length > 0 ? [noRoadNote(fit)] : []],
    speed: factor,
    between: (from, to) => weightAt(rowOf[from], rowOf[to]),
    scale: fit.scale,
  };
}
