// A measuring process, on Deno, Node or Bun. It follows the protocol of lib/runners/protocol.ts.
import { readFileSync, readSync, writeSync } from "node:fs";
import { decodeInstance, encodeText } from "../formats/binary.ts";
import { InputError } from "../text/errors.ts";
import { findBenchmark, type KernelVariant } from "../benchmarks/benchmarks.ts";
import { peakMemoryKib, timed } from "./clock.ts";
import { Meter } from "./measure.ts";

/** The exit status with which a measuring process says that it cannot finish on this input. */
export const REFUSAL_STATUS = 3;

/** The request that asks a tuned kernel to prepare its matrix once more. */
export const PREPARE_REQUEST = "prepare";

/** Takes `VARIANT BENCHMARK FILE LABEL_LIMIT`, answers requests, and gives an exit status. */
export function runWorker([variant, benchmark, file, labelLimit]: string[]): number {
  // The copy aligns the bytes, which Node may take from a shared pool.
  const bytes = file.endsWith(".txt") ? encodeText(readFileSync(file, "utf8")) : readFileSync(file);
  const instance = decodeInstance(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes));
  try {
    const meter = new Meter(findBenchmark(benchmark)!, instance, {
      variant: variant as KernelVariant,
      labelLimit: Number(labelLimit),
      timer: timed,
    });
    writeSync(1, "ready\n");
    let isFirst = true;
    for (const request of inputLines()) {
      const [first, count] = request.split(" ").map(Number);
      const { checksum, time, wallTime } = request === PREPARE_REQUEST
        ? meter.prepare()
        : meter.solve({ first, count });
      writeSync(1, `${checksum} ${time} ${wallTime} ${isFirst ? peakMemoryKib() : 0}\n`);
      isFirst = false;
    }
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return REFUSAL_STATUS;
  }
}

/** Blocks between lines, so that no event loop runs while another process has its turn. */
export function* inputLines(): Generator<string> {
  const buffer = new Uint8Array(256);
  let pending = "";
  for (let size = readSync(0, buffer); size > 0; size = readSync(0, buffer)) {
    const lines = (pending + String.fromCharCode(...buffer.subarray(0, size))).split("\n");
    pending = lines.pop()!;
    yield* lines;
  }
}
