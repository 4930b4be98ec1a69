// The mean of samples that are grouped by instance. Repeats on one instance are not new instances,
// so the estimate is the mean of the instances' means, and its interval answers one of two questions.
//
// "For instances like these": the instances are a random draw, and the spread between them is used.
// "On these instances": they are given, and only the spread between repeats on each is used.
import { mean, sampleCovariance, sampleVariance, sum } from "simple-statistics";
import { combine, type Estimate, LEAST_SAMPLES, samplesNeeded, type Spread } from "./student.ts";

export interface Observation {
  readonly instance: string;
  readonly value: number;
  /**
   * Where a pilot decided how many observations there are, only its spread is used, which keeps the
   * interval honest (Stein's two stages).
   */
  readonly isAfterPilot?: boolean;
}

/** The observations on one benchmark, and its share in a mean over several. */
export interface Part {
  readonly observations: readonly Observation[];
  readonly weight: number;
}

/** The values on each instance. */
type Groups = ReadonlyMap<string, number[]>;

/** The variance of a single observation, and where it was seen. */
interface Noise extends Spread {
  readonly isBetweenInstances: boolean;
}

/** A part, with the groups that its noise was read from. */
interface Reading {
  readonly weight: number;
  readonly groups: Groups;
  readonly basis: Groups;
  readonly noise?: Noise;
}

function byInstance(observations: readonly Observation[]): Groups {
  const groups = [...Map.groupBy(observations, ({ instance }) => instance)];
  return new Map(groups.map(([name, own]) => [name, own.map(({ value }) => value)]));
}

/** The mean on each instance. */
export function instanceMeans(observations: readonly Observation[]): number[] {
  return meansOf(byInstance(observations));
}

const meansOf = (groups: Groups): number[] => [...groups.values()].map(mean);

/** What the variance of one observation is multiplied by, in the mean of the instances' means. */
const dilutionOf = (groups: Groups): number =>
  mean([...groups.values()].map(({ length }) => 1 / length)) / groups.size;

/** With hardly any repeats, the spread between the instances is all there is. */
export function lacksRepeats(instances: number, observations: number): boolean {
  return instances >= LEAST_SAMPLES && observations - instances < LEAST_SAMPLES - 1;
}

function noiseOf(groups: Groups, isDrawn: boolean): Noise | undefined {
  const lists = [...groups.values()];
  const repeats = sum(lists.map(({ length }) => length - 1));
  if (isDrawn ? groups.size >= LEAST_SAMPLES : lacksRepeats(groups.size, groups.size + repeats)) {
    const variance = sampleVariance(meansOf(groups)) / groups.size / dilutionOf(groups);
    return { variance, degrees: groups.size - 1, isBetweenInstances: true };
  }
  if (isDrawn || groups.size + repeats < LEAST_SAMPLES) return undefined;
  const squares = lists.filter(({ length }) => length > 1)
    .map((values) => (values.length - 1) * sampleVariance(values));
  return { variance: sum(squares) / repeats, degrees: repeats, isBetweenInstances: false };
}

function read({ observations, weight }: Part, isDrawn: boolean): Reading {
  const groups = byInstance(observations);
  const pilot = byInstance(observations.filter(({ isAfterPilot }) => !isAfterPilot));
  const basis = noiseOf(pilot, isDrawn) ? pilot : groups;
  return { weight, groups, basis, noise: noiseOf(basis, isDrawn) };
}

function estimateOf({ groups, noise }: Reading): Estimate {
  const error = noise && { variance: noise.variance * dilutionOf(groups), degrees: noise.degrees };
  return { mean: mean(meansOf(groups)), error };
}

/** The weighted mean over some benchmarks. `isDrawn` asks for "instances like these". */
export function estimateOver(parts: readonly Part[], isDrawn: boolean): Estimate {
  const readings = parts.map((part) => read(part, isDrawn));
  const linked = readings.filter(({ noise }) => noise?.isBetweenInstances);
  const independent = readings.filter((reading) => !linked.includes(reading));
  return combine([
    ...independent.map((reading) => ({ ...estimateOf(reading), weight: reading.weight })),
    ...linked.length > 0 ? [combineLinked(linked)] : [],
  ]);
}

/** An instance that favours an implementation on one benchmark may do so on all. */
function combineLinked(readings: readonly Reading[]): Estimate & { weight: number } {
  const weight = sum(readings.map((reading) => reading.weight));
  const parts = readings.map((one) => ({ ...one, ...estimateOf(one), share: one.weight / weight }));
  const centre = sum(parts.map((part) => part.share * part.mean));
  const common = [...parts[0].basis.keys()].filter((name) =>
    parts.every(({ basis }) => basis.has(name))
  );
  if (common.length < LEAST_SAMPLES) {
    // Nothing shows how far the benchmarks move together, so they are taken to do so fully.
    const variance = sum(parts.map(({ share, error }) => share * Math.sqrt(error!.variance))) ** 2;
    const degrees = Math.min(...parts.map(({ error }) => error!.degrees));
    return { mean: centre, error: { variance, degrees }, weight };
  }

  const columns = parts.map(({ basis }) => common.map((name) => mean(basis.get(name)!)));
  const terms = parts.flatMap((a, i) =>
    parts.map((b, j) => {
      const shared = [...a.groups.keys()].filter((name) => b.groups.has(name)).length;
      // The correlation is read from the instances that all have, and each variance from its own.
      const deviations = Math.sqrt(sampleVariance(columns[i]) * sampleVariance(columns[j]));
      const correlation = deviations > 0
        ? sampleCovariance(columns[i], columns[j]) / deviations
        : 1;
      const overlap = shared / Math.sqrt(a.groups.size * b.groups.size);
      return a.share * b.share * correlation * overlap *
        Math.sqrt(a.error!.variance * b.error!.variance);
    })
  );
  const error = { variance: Math.max(0, sum(terms)), degrees: common.length - 1 };
  return { mean: centre, error, weight };
}

/** How many observations, the pilot's included, bring the interval within some percent. */
export function observationsNeeded(
  observations: readonly Observation[],
  { percent, isDrawn }: { percent: number; isDrawn: boolean },
): number {
  const noise = noiseOf(byInstance(observations.filter((one) => !one.isAfterPilot)), isDrawn);
  return noise ? samplesNeeded(noise, percent) : 0;
}

/** The change between two sets of observations on the same instances, where they do not pair up. */
export function estimateChange(
  before: readonly Observation[],
  after: readonly Observation[],
): Estimate {
  const [older, newer] = [before, after].map(byInstance);
  const change = mean(meansOf(newer)) - mean(meansOf(older));
  const both = new Map([...older.values(), ...newer.values()].map((own, i) => [`${i}`, own]));
  const noise = noiseOf(both, false);
  if (!noise || noise.isBetweenInstances || noise.degrees < LEAST_SAMPLES - 1) {
    return { mean: change };
  }
  const variance = noise.variance * (dilutionOf(older) + dilutionOf(newer));
  return { mean: change, error: { variance, degrees: noise.degrees } };
}
