// The entry point that `deno task build` bundles into worker.generated.js.
import { runWorker } from "./entry.ts";

const { process } = globalThis;
process.exitCode = runWorker(process.argv.slice(2));
