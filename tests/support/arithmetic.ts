// The figures of an experiment by plain arithmetic, with nothing from the product.

/** How far a share of Student's distribution reaches each way, by the area under its density. */
export function studentPoint(degrees: number, share = 0.95) {
  // With t = √degrees × tan(angle), the density is in proportion to a power of the cosine.
  const step = 5e-5, areas = [0];
  for (let angle = step / 2; angle < Math.PI / 2; angle += step) {
    areas.push(areas.at(-1)! + Math.cos(angle) ** (degrees - 1));
  }
  const wanted = share * areas.at(-1)!, i = areas.findIndex((area) => area >= wanted);
  return Math.sqrt(degrees) *
    Math.tan(step * (i - (areas[i] - wanted) / (areas[i] - areas[i - 1])));
}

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
  const factor = Math.exp(studentPoint(degrees) * Math.sqrt(variance));
  return { ratio, low: ratio / factor, high: ratio * factor };
}
