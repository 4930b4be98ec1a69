// A compiled executable also measures TypeScript, and must then not load the command line.
if (Deno.build.standalone) {
  const { MEASURE_COMMAND, runWorker } = await import("./lib/languages/worker/entry.ts");
  const [name, ...args] = Deno.args;
  if (name === MEASURE_COMMAND) Deno.exit(runWorker(args));
}

try {
  const { main } = await import("./lib/cli/main.ts");
  Deno.exit(await main(Deno.args));
} catch (error) {
  if (!(error instanceof Deno.errors.NotCapable)) throw error;
  console.error(
    "Cannot run BROUTE: Deno has not allowed it to use files and start programs. Add -A, as in " +
      "`deno run -A`, or else --allow-read --allow-write --allow-run --allow-env --allow-sys.",
  );
  Deno.exit(2);
}
