// Builds the committed files that come from other sources. With --check, only compares them.
import asc from "assemblyscript/asc";
import { Buffer } from "node:buffer";
import { dirname, join } from "node:path";
import { titleOf } from "../lib/base/text/terms.ts";
import { digestAssembly, readPort } from "../lib/cli/unbuilt.ts";
import { COMPARISON_GLOSSARY } from "../lib/languages/report/glossary.ts";
import { ROUTING_GLOSSARY } from "../lib/problem/glossary.ts";
import { wrap } from "../lib/render/format.ts";
import { RACE_GLOSSARY } from "../lib/routing/race/report/glossary.ts";
import { ROOT, runDeno } from "./shell.ts";

const TUNED = "lib/languages/tuned";
const KERNELS = ["two_opt", "or_opt", "lns", "espprc", "maxflow", "split", "route_search", "sisr"];
const PORTS = "lib/languages/ports";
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

async function compileModule(path: string): Promise<Uint8Array> {
  let wasm: Uint8Array = new Uint8Array();
  const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];
  const { error, stderr } = await asc.main(
    [path, "--baseDir", ROOT, "--outFile", "out.wasm", ...flags],
    { writeFile: (_: string, content: Uint8Array | string) => void (wasm = content as Uint8Array) },
  );
  // Warnings count as errors, since this compiler is the only checker that these sources have.
  if (error || stderr.toString() !== "") throw new Error(`${path}: ${stderr.toString()}`);
  return wasm;
}

const entries: string[] = [];
for (const name of KERNELS) {
  const wasm = await compileModule(`${TUNED}/assembly/${name}.ts`);
  await emit(`${TUNED}/wasm/${name}.wasm`, wasm);
  entries.push(`  ${name}: "${Buffer.from(wasm).toString("base64")}",\n`);
}
// Node 20 and browsers cannot import a .wasm file, and an import would compile it untimed.
const names = KERNELS.map((name) => `"${name}"`).join(" | ");
await emit(
  `${TUNED}/wasm.generated.ts`,
  `${NOTICE}export const WASM_BASE64: Record<${names}, string> = {\n${entries.join("")}};\n`,
);

await emit(
  "lib/routing/search/wasm.generated.ts",
  `${NOTICE}export const WASM_BASE64: string = "${
    Buffer.from(await compileModule("lib/routing/search/assembly/main.ts")).toString("base64")
  }";\n`,
);

// JSR refuses imports of text, so text is published as modules.
const read = (...path: string[]): string => Deno.readTextFileSync(join(ROOT, ...path));
const embed = (path: string, declaration: string, value: unknown): Promise<void> =>
  emit(path, `${NOTICE}export const ${declaration} = ${JSON.stringify(value, null, 2)};\n`);

await embed("lib/render/style.generated.ts", "STYLE: string", read("lib/render/page.css"));
await embed(
  "lib/languages/results/checksums.generated.ts",
  "TABLE: string",
  read("lib/languages/results/known_checksums.csv"),
);

await embed(
  "lib/cli/assembly.generated.ts",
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
    return {
      "worker.mjs": await runDeno([
        "bundle",
        "--quiet",
        "--minify",
        "lib/languages/worker/main.ts",
      ]),
    };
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
  Object.fromEntries([...addWithImports("languages/worker/main.ts", new Map())].sort()),
);
