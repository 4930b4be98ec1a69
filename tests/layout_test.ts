// Holds lib/ to the layout in lib/README.md.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./support/data.ts";

const read = (...path: string[]) => Deno.readTextFileSync(join(ROOT, ...path));
const foldersIn = (path: string) =>
  [...Deno.readDirSync(join(ROOT, path))].filter((one) => one.isDirectory).map(({ name }) => name);

/** From the top down, as that page lists them. */
const FOLDERS = [...read("lib/README.md").matchAll(/^(\w+)\/ {2,}/gm)].map(([, name]) => name);
const rank = (path: string) => FOLDERS.indexOf(path.split("/")[0]);

const SOURCES = readdirSync(join(ROOT, "lib"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts") && !path.includes(".generated."))
  .map((path) => {
    const code = read("lib", path).replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, "");
    const imports = [...code.matchAll(/\b(?:from|import)\s*\(?\s*"([^"\s]+)"/g)]
      .map(([, name]) => name.startsWith(".") ? join(dirname(path), name) : `package ${name}`);
    return { path, code, imports };
  });

Deno.test("lib/README.md lists every folder of lib, and the tests mirror them", () => {
  assert.deepEqual(FOLDERS.toSorted(), foldersIn("lib").sort());
  assert.deepEqual(foldersIn("tests").sort(), [...FOLDERS, "data", "package", "support"].sort());
});

Deno.test("a folder imports only from those above it", () => {
  const upward = SOURCES.flatMap(({ path, imports }) =>
    imports.filter((name) => name.startsWith("..") || rank(name) > rank(path))
      .map((name) => `${path} imports ${name}`)
  );
  assert.deepEqual(upward, []);
});

Deno.test("the pure folders touch no file, clock or process", () => {
  const exempt = ["solvers/clock.ts", "worker/clock.ts", "worker/entry.ts", "worker/main.ts"];
  const impure = SOURCES
    .filter(({ path }) => rank(path) < rank("system") || path.startsWith("report/"))
    .filter(({ path }) => !exempt.includes(path))
    .flatMap(({ path, code, imports }) =>
      [
        ...code.match(/\b(Deno|Bun|process|performance|console|globalThis)[.[]\S+/g) ?? [],
        ...code.match(/\b(Date|fetch|setTimeout|setInterval)[.(]/g) ?? [],
        ...imports.filter((name) =>
          name.startsWith("package node:") || rank(name) === rank("system")
        ),
      ].map((found) => `${path} has ${found}`)
    );
  assert.deepEqual(impure, []);
});

Deno.test("text, statistics and system know nothing of routing, and only cli parses flags", () => {
  const strays = SOURCES.flatMap(({ path, code, imports }) => {
    const general = /^(package |text\/|system\/|results\/machine)/;
    return [
      ...path.startsWith("system/") ? imports.filter((name) => !general.test(name)) : [],
      ...path.startsWith("statistics/")
        ? imports.filter((name) => !/^(package |text\/|statistics\/|instance\/random)/.test(name))
        : [],
      ...path.startsWith("cli/") ? [] : code.match(/\bparseArgs\b|\bDeno\.args\b/g) ?? [],
    ].map((found) => `${path} has ${found}`);
  });
  assert.deepEqual(strays, []);
});

function assertNoCycle(importsOf: Map<string, string[]>) {
  const cleared = new Set<string>();
  const visit = (path: string, trail: string[]) => {
    if (cleared.has(path)) return;
    assert.ok(!trail.includes(path), [...trail.slice(trail.indexOf(path)), path].join(" imports "));
    for (const next of importsOf.get(path) ?? []) visit(next, [...trail, path]);
    cleared.add(path);
  };
  for (const path of importsOf.keys()) visit(path, []);
}

Deno.test("no file imports itself, however many files lie between", () => {
  assertNoCycle(new Map(SOURCES.map(({ path, imports }) => [path, imports])));
});

Deno.test("the parts of campaign form no cycle, and the loop and Slurm know no kind of work", () => {
  const partOf = (path: string) => /^campaign\/([^/]+)/.exec(path)?.[1] ?? "";
  const importsOf = new Map(
    [...Map.groupBy(SOURCES, ({ path }) => partOf(path))].filter(([part]) => part).map((
      [part, files],
    ) => [
      part,
      files.flatMap(({ imports }) => imports.map(partOf)).filter((one) => one && one !== part),
    ]),
  );
  assertNoCycle(importsOf);
  assert.deepEqual(["loop", "slurm"].map((part) => [...new Set(importsOf.get(part))]), [[], [
    "loop",
  ]]);
});

Deno.test("every link between the pages leads to a file, and to a heading in it", () => {
  const pages = [
    "README.md",
    ...["docs", "lib", "scripts", "tests"].flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
        .filter((path) => path.endsWith(".md")).map((path) => join(folder, path))
    ),
  ];
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    }).map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
});
