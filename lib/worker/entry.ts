// A measuring process, on Deno, Node or Bun. It follows the protocol of lib/runners/protocol.ts.
import { readFileSync } from "node:fs";
import { decodeInstance } from "../formats/binary.ts";
import { InputError } from "../text/errors.ts";
import { findBenchmark, type KernelVariant } from "./benchmarks.ts";
import { peakMemoryKib } from "./clock.ts";
import { measure } from "./measure.ts";

/** The exit status with which a measuring process says that it cannot finish on this input. */
export const REFUSAL_STATUS = 3;

/** Takes `VARIANT BENCHMARK FILE WARMUP LABEL_LIMIT`, prints one line, and gives an exit status. */
export function runWorker([variant, benchmark, file, warmup, labelLimit]: string[]): number {
  // The copy aligns the bytes, which Node may take from a shared pool.
  const bytes = readFileSync(file);
  const instance = decodeInstance(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes));
  try {
    const { checksum, time, wallTime } = measure(findBenchmark(benchmark)!, instance, {
      variant: variant as KernelVariant,
      warmup: Number(warmup),
      labelLimit: Number(labelLimit),
    });
    console.log(`${checksum} ${time} ${wallTime} ${peakMemoryKib()}`);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return REFUSAL_STATUS;
  }
}
