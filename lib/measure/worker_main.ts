// The entry point that `deno task build` bundles into worker.generated.js.
import process from "node:process";
import { runWorker } from "./worker.ts";

process.exitCode = runWorker(process.argv.slice(2));
