// Adding, comparing and printing numbers that may have fractions.

/** Floating point can put a sum off by this part of its size. Any larger difference is real. */
const NOISE = 1e-12;

/** Whether `amount` is above `most` by more than `allowance`. */
export function exceeds(amount: number, most: number, allowance: number = 0): boolean {
  return amount > most + allowance + NOISE * Math.abs(most);
}

/** Drops the float's own error, so that 0.1 + 0.2 gives 0.3. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

/** Kahan's sum, whose error does not grow with the number of terms. */
export function carefulSum(terms: readonly number[]): number {
  let sum = 0, lost = 0;
  for (const term of terms) {
    if (term === Infinity) return term;
    const corrected = term - lost, next = sum + corrected;
    lost = next - sum - corrected;
    sum = next;
  }
  return tidy(sum);
}

/** Two decimals, as papers give them, or five digits of a number under 100. */
export function shortened(value: number): string {
  return Math.abs(value) >= 100 ? value.toFixed(2) : String(Number(value.toPrecision(5)));
}

/** As few digits as `shortened` gives, or more if it would then look like `other`. */
export function apartFrom(value: number, other: number): string {
  const short = Number(shortened(value));
  const isApart = Math.sign(short - other) === Math.sign(value - other);
  return String(isApart ? short : Number(value.toPrecision(13)));
}
