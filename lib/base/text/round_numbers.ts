/** The greatest number up to a positive `amount` that is 1, 2 or 5 times a power of ten. */
export function roundDown(amount: number): number {
  const power = Math.floor(Math.log10(amount));
  return [5, 2, 1, 0.5].map((step) => Number(`${step}e${power}`)).find((one) => one <= amount)!;
}

/** The least such number from a positive `amount` up. */
export function roundUp(amount: number): number {
  const power = Math.floor(Math.log10(amount));
  return [1, 2, 5, 10].map((step) => Number(`${step}e${power}`)).find((one) => one >= amount)!;
}
