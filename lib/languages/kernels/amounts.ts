// Loads and times can pass 32 bits, so an instance keeps them as floats. V8 goes by how a number is
// stored, and not by its value: a float in an object's field is boxed, which allocates, and a small
// integer is not. So the kernels take their amounts through here. No value changes.

/** The same whole number, stored as a small integer if it fits one. */
export function unboxed(amount: number): number {
  return amount < 2 ** 31 ? amount | 0 : amount;
}
