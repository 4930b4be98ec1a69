// The entry point that `deno task build` bundles for the TypeScript implementations.
import { runWorker } from "./entry.ts";

const { process } = globalThis;
process.exitCode = runWorker(process.argv.slice(2));
