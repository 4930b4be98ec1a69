// The figures of an experiment by plain arithmetic, with nothing from the product.

/** The 97.5% points of Student's distribution, from a printed table, by degrees of freedom. */
const STUDENT = [NaN, 12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306];

export interface Figure {
  ratio: number;
  low: number;
  high: number;
}

export const total = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const average = (values: number[]) => total(values) / values.length;
export const middle = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The weighted geometric mean of some benchmarks' ratios, with Welch's interval. */
export function meanRatio(parts: { ratios: number[]; weight?: number }[]): Figure {
  const weights = total(parts.map(({ weight = 1 }) => weight));
  const terms = parts.map(({ ratios, weight = 1 }) => {
    const logs = ratios.map(Math.log), share = weight / weights, degrees = logs.length - 1;
    const squares = total(logs.map((one) => (one - average(logs)) ** 2));
    return {
      centre: share * average(logs),
      variance: share ** 2 * squares / degrees / logs.length,
      degrees,
    };
  });
  const ratio = Math.exp(total(terms.map(({ centre }) => centre)));
  const variance = total(terms.map((term) => term.variance));
  if (variance < 1e-20) return { ratio, low: ratio, high: ratio };
  const degrees = variance ** 2 / total(terms.map((term) => term.variance ** 2 / term.degrees));
  const factor = Math.exp(STUDENT[Math.floor(degrees + 1e-9)] * Math.sqrt(variance));
  return { ratio, low: ratio / factor, high: ratio * factor };
}
