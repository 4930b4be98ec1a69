// A measuring process, on Deno, Node or Bun. It follows the protocol of lib/languages/runners/protocol.ts.
import { readFileSync, readSync, writeSync } from "node:fs";
import { InputError } from "../../base/text/errors.ts";
import { findBenchmark, type KernelVariant } from "../benchmarks/benchmarks.ts";
import { decodeInstance, encodeText } from "./binary_instance.ts";
import { peakMemoryKib, timed } from "./clock.ts";
import { type Measurement, Meter } from "./measure.ts";

/** The exit status with which a measuring process says that it cannot finish on this input. */
export const REFUSAL_STATUS = 3;

const USAGE_STATUS = 2;

/** The request that asks a tuned kernel to prepare its matrix once more. */
export const PREPARE_REQUEST = "prepare";

/** The hidden command by which a compiled executable, which runs no other script, measures. */
export const MEASURE_COMMAND = "measure";

/** Takes `VARIANT BENCHMARK FILE LABEL_LIMIT`, answers requests, and gives an exit status. */
export function runWorker([variant, name, file, labelLimit]: string[]): number {
  const benchmark = findBenchmark(name);
  if (!benchmark?.kernels[variant as KernelVariant]) {
    console.error(`this program has no benchmark "${name}"`);
    return USAGE_STATUS;
  }
  // The copy aligns the bytes, which Node may take from a shared pool.
  const bytes = file.endsWith(".txt") ? encodeText(readFileSync(file, "utf8")) : readFileSync(file);
  const instance = decodeInstance(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes));
  try {
    const meter = new Meter(benchmark, instance, {
      variant: variant as KernelVariant,
      labelLimit: Number(labelLimit),
      timer: timed,
    });
    writeSync(1, "ready\n");
    let isFirst = true;
    for (const request of inputLines()) {
      const { checksum, time, wallTime, leastCosts } = answer(meter, request);
      const peak = isFirst ? peakMemoryKib() : 0;
      const least = leastCosts === undefined ? "" : ` ${leastCosts}`;
      writeSync(1, `${checksum} ${time} ${wallTime} ${peak}${least}\n`);
      isFirst = false;
    }
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return REFUSAL_STATUS;
  }
}

function answer(meter: Meter, request: string): Measurement & { leastCosts?: bigint } {
  if (request === PREPARE_REQUEST) return meter.prepare();
  const [first, count, stageLength] = request.split(" ").map(Number);
  return stageLength === undefined
    ? meter.solve({ first, count })
    : meter.search({ first, count }, stageLength);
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
