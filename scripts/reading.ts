// Measures the time and memory of reading 5,000 vertices: in every format, or those named.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Random } from "../lib/base/statistics/random.ts";
import { writeWhole } from "../lib/base/system/files.ts";
import { scratchFolder } from "../lib/base/system/scratch.ts";
import { loadInstance } from "../lib/languages/comparison/instance_files.ts";
import { peakMemoryKib, timed } from "../lib/languages/worker/clock.ts";
import { MAX_VERTICES as N } from "../lib/problem/limits.ts";
import { namedIn, runDeno } from "./shell.ts";

const READ = "--read";
const random = new Random(1);
const vertices = Array.from({ length: N }, (_, v) => v);
const [xs, ys] = [0, 1].map(() => vertices.map(() => random.below(30_000)));
const rowOf = (i: number): number[] =>
  vertices.map((j) => Math.abs(xs[i] - xs[j]) + Math.abs(ys[i] - ys[j]));
const tsplib = (type: string): string =>
  `NAME: large\nDIMENSION: ${N}\nEDGE_WEIGHT_TYPE: ${type}\n`;

type Form = readonly [header: string, line: (i: number) => string, footer?: string];
const CSV: Form = ["", (i) => `${rowOf(i)}\n`];
const FORMS: Record<string, Form> = {
  "broute": [`${N} 0\n`, (i) => `${rowOf(i).join(" ")}\n`],
  "tsplib-matrix": [
    `${tsplib("EXPLICIT")}EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n`,
    (i) => `${rowOf(i).join(" ")}\n`,
  ],
  "tsplib-geo": [
    `${tsplib("GEO")}NODE_COORD_SECTION\n`,
    (i) => `${i + 1} ${xs[i] / 1000} ${ys[i] / 1000}\n`,
  ],
  "lat-lon": ["lat,lon\n", (i) => `${xs[i] / 1000},${ys[i] / 1000}\n`],
  "csv": CSV,
  "csv.gz": CSV,
  "labelled-fractions": [
    `,${vertices.map((v) => `Stop ${v}`)}\r\n`,
    (i) => `Stop ${i},${rowOf(i).map((d) => d / 100)}\r\n`,
  ],
  "spaces": [`${N}\n`, (i) => `${rowOf(i).join(" ")}\n`],
  "tsptw": [`${N}\n`, (i) => `${rowOf(i).join(" ")}\n`, "0 99\n".repeat(N)],
  "triangle": ["", (i) => `${rowOf(i).slice(0, i + 1)}\n`],
  "edges": [
    "from,to,distance\n",
    (i) => rowOf(i).slice(i + 1).map((d, k) => `${i},${i + 1 + k},${d}\n`).join(""),
  ],
  "json": ['{"distances":[', (i) => `${i > 0 ? "," : ""}[${rowOf(i).map((d) => d / 10)}]`, "]}"],
};

function* textOf([header, line, footer = ""]: Form): Generator<string> {
  yield header;
  for (const v of vertices) yield line(v);
  yield footer;
}

if (Deno.args[0] === READ) {
  const { wallTime } = timed(() => loadInstance(Deno.args[1], { onNote: () => {} }));
  console.log(`${wallTime.toFixed(1)} s, ${Math.round(peakMemoryKib() / 1024)} MB of memory`);
} else {
  for (const name of namedIn(FORMS, "format")) {
    const path = join(scratchFolder(), "instance");
    writeWhole(path, textOf(FORMS[name]));
    const megabytes = Math.round(Deno.statSync(path).size / 2 ** 20);
    if (name.endsWith(".gz")) writeWhole(path, gzipSync(Deno.readFileSync(path), { level: 1 }));
    // Each in a process of its own, which starts cold and has its own peak.
    const figures = await runDeno(["run", "-A", import.meta.filename!, READ, path]);
    console.log(`${name.padEnd(20)}${`${megabytes} MB`.padStart(6)}: ${figures.trim()}`);
  }
}
