// The entry point that `deno task build` bundles into worker.generated.js.
import process from "node:process";
import { runWorker } from "./entry.ts";

process.exitCode = runWorker(process.argv.slice(2));
