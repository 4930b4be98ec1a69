// Builds the committed files that come from other sources. With --check, only compares them.
import asc from "assemblyscript/asc";
import { Buffer } from "node:buffer";
import { dirname, join } from "node:path";
import { ROUTING_GLOSSARY } from "../lib/instance/glossary.ts";
import { digestAssembly, readPort } from "../lib/ports/unbuilt.ts";
import { wrap } from "../lib/report/format.ts";
import { COMPARISON_GLOSSARY } from "../lib/report/glossary.ts";
import { RACE_GLOSSARY } from "../lib/report/race/glossary.ts";
import { titleOf } from "../lib/text/terms.ts";
import { ROOT, runDeno } from "./shell.ts";

const TUNED = "lib/tuned";
const KERNELS = ["two_opt", "or_opt", "lns", "espprc", "maxflow", "split", "route_search", "sisr"];
const PORTS = "lib/ports";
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

// This one stays out of that table, so that the measuring process need not load it.
await emit(
  "lib/search/wasm.generated.ts",
  `${NOTICE}export const WASM_BASE64: string = "${
    Buffer.from(await compileKernel("general")).toString("base64")
  }";\n`,
);

// JSR refuses imports of text, so text is published as modules.
const read = (...path: string[]): string => Deno.readTextFileSync(join(ROOT, ...path));
const embed = (path: string, declaration: string, value: unknown): Promise<void> =>
  emit(path, `${NOTICE}export const ${declaration} = ${JSON.stringify(value, null, 2)};\n`);

await embed("lib/report/style.generated.ts", "STYLE: string", read("lib/report/page.css"));
await embed(
  "lib/results/checksums.generated.ts",
  "TABLE: string",
  read("lib/results/known_checksums.csv"),
);

await embed(
  `${PORTS}/assembly.generated.ts`,
  "ASSEMBLY_DIGESTS: Readonly<Record<string, string>>",
  digestAssembly(join(ROOT, "lib")),
);

const glossary = Object.entries({ ...ROUTING_GLOSSARY, ...COMPARISON_GLOSSARY, ...RACE_GLOSSARY })
  .map(([heading, terms]) => {
    const items = terms.map((term) =>
      `- ${
        wrap(`**${titleOf(term)}:** ${term.meaning}. ${term.more ?? ""}`.trim(), 98).join("\n  ")
      }\n`
    );
    return `\n## ${heading}\n\n${items.join("")}`;
  });
await emit(
  "docs/glossary.md",
  `<!-- Written by \`deno task build\` from the files named glossary.ts in lib. -->\n\n# Glossary\n${
    glossary.join("")
  }`,
);

async function sourcesOf(language: string): Promise<Record<string, string>> {
  if (language === "typescript") {
    // Without --minify the bundler turns constants into variables, which slows the kernels.
    return { "worker.mjs": await runDeno(["bundle", "--quiet", "--minify", "lib/worker/main.ts"]) };
  }
  return readPort(join(ROOT, PORTS, language));
}

for (const { name, isDirectory } of Deno.readDirSync(join(ROOT, PORTS))) {
  if (!isDirectory) continue;
  const declaration = "SOURCES: Readonly<Record<string, string>>";
  await embed(`${PORTS}/${name}/sources.generated.ts`, declaration, await sourcesOf(name));
}

/** The worker's own sources, which `broute init` hands out. */
function addWithImports(path: string, sources: Map<string, string>): Map<string, string> {
  if (sources.has(path)) return sources;
  sources.set(path, read("lib", path));
  for (const [, name] of sources.get(path)!.matchAll(/ from "(\.[^"]+)"/g)) {
    addWithImports(join(dirname(path), name), sources);
  }
  return sources;
}

await embed(
  `${PORTS}/typescript/readable.generated.ts`,
  "READABLE: Readonly<Record<string, string>>",
  Object.fromEntries([...addWithImports("worker/main.ts", new Map())].sort()),
);
