import { MEASURE_COMMAND, runWorker } from "./lib/worker/entry.ts";

// A compiled executable also measures TypeScript, and must then not load the command line.
const [name, ...args] = Deno.args;
if (name === MEASURE_COMMAND && Deno.build.standalone) Deno.exit(runWorker(args));

const { main } = await import("./lib/cli/main.ts");
Deno.exit(await main(Deno.args));
