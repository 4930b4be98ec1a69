// Builds the committed files that come from other sources. With --check, only compares them.
import asc from "assemblyscript/asc";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { ROOT, runDeno } from "./shell.ts";

const TUNED = "lib/tuned";
const KERNELS = ["two_opt", "or_opt", "lns", "maxflow"];
const NOTICE = "// Written by `deno task build`. Do not edit.\n";
const isCheck = Deno.args.includes("--check");

async function emit(path: string, content: Uint8Array | string): Promise<void> {
  const bytes = Buffer.from(content);
  const target = join(ROOT, path);
  if (!isCheck) return await Deno.writeFile(target, bytes);
  if (!bytes.equals(await Deno.readFile(target))) {
    console.error(`${path} does not match its source: run \`deno task build\``);
    Deno.exitCode = 1;
  }
}

async function compileKernel(name: string): Promise<Uint8Array> {
  let wasm: Uint8Array = new Uint8Array();
  const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];
  const { error, stderr } = await asc.main(
    [`${name}.ts`, "--baseDir", join(ROOT, TUNED, "assembly"), "--outFile", "out.wasm", ...flags],
    { writeFile: (_: string, content: Uint8Array | string) => void (wasm = content as Uint8Array) },
  );
  // Warnings count as errors, since this compiler is the only checker that these sources have.
  if (error || stderr.toString() !== "") throw new Error(`${name}: ${stderr.toString()}`);
  return wasm;
}

const entries: string[] = [];
for (const name of KERNELS) {
  const wasm = await compileKernel(name);
  await emit(`${TUNED}/wasm/${name}.wasm`, wasm);
  entries.push(`  ${name}: "${Buffer.from(wasm).toString("base64")}",\n`);
}
// Node 20 and browsers cannot import a .wasm file, and an import would compile it untimed.
const names = KERNELS.map((name) => `"${name}"`).join(" | ");
await emit(
  `${TUNED}/wasm.generated.ts`,
  `${NOTICE}export const WASM_BASE64: Record<${names}, string> = {\n${entries.join("")}};\n`,
);

// Without --minify the bundler turns constants into variables, which slows the kernels.
const worker = await runDeno(["bundle", "--quiet", "--minify", "lib/worker/main.ts"]);
await emit("lib/worker/worker.generated.js", NOTICE + worker);
