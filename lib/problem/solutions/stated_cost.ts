// How well the cost that a solution states agrees with its true cost.
import { parseDecimal } from "../../base/text/text.ts";
import { exceeds } from "./amounts.ts";

/** Published costs that were added up in single precision are off by up to this part. */
const TOLERANCE = 1e-6;
/** With fewer digits, a wrong cost could be a tenfold of the true one by chance. */
const LEAST_DIGITS_IN_OTHER_UNIT = 4;

export interface Agreement {
  readonly isRight: boolean;
  /** The power of ten by which the stated cost is larger, such as 10 if it counts tenths. */
  readonly factor: number;
  /** How far it is off, and what its last digit is worth, both in the true cost's unit. */
  readonly error: number;
  readonly lastDigit: number;
}

/** `stated` is as it was written, since its digits count: `4.37324e+06` has six. */
export function agreementOf(stated: string, cost: number): Agreement {
  const [, whole, decimals = "", exponent = "0"] = /(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(stated)!;
  const value = parseDecimal(stated), power = Math.round(Math.log10(value / cost));
  const digits = (whole + decimals).replace(/^0+/, "").length;
  const factor = digits >= LEAST_DIGITS_IN_OTHER_UNIT && Number.isFinite(power) ? 10 ** power : 1;
  const own = value / factor, lastDigit = 10 ** (Number(exponent) - decimals.length) / factor;
  const allowance = Math.max(lastDigit / 2, TOLERANCE * own);
  const isRight = !exceeds(cost, own, allowance) && !exceeds(own, cost, allowance);
  return { isRight, factor, error: Math.abs(own - cost), lastDigit };
}
