// A line of steps.jsonl. Fields may be added, and never changed.

/** Runs of the whole solver at one number of iterations, by one implementation alone. */
export interface Step {
  readonly instance: string;
  readonly n: number;
  readonly implementation: string;
  readonly cpu: string;
  readonly iterations: number;
  /** For each seed: the least cost that its run met. */
  readonly costs: readonly number[];
  /** The mean CPU seconds of a run, once warm. */
  readonly seconds: number;
}

export function isStep(value: unknown): value is Step {
  const { instance, n, implementation, cpu, iterations, costs, seconds } = (value ?? {}) as Step;
  return [instance, implementation, cpu].every((text) => typeof text === "string") &&
    Array.isArray(costs) && costs.length > 0 && iterations > 0 &&
    [n, iterations, seconds, ...costs].every((amount) => Number.isFinite(amount) && amount >= 0);
}
