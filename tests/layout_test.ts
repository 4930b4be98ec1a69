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
const topOf = (path: string) => path.split("/")[0];
const rank = (path: string) => FOLDERS.indexOf(topOf(path));

const SOURCES = readdirSync(join(ROOT, "lib"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts") && !path.includes(".generated."))
  .map(sourceAt);

/** `loaded` are the imports that a run of the file always loads. */
function sourceAt(path: string) {
  const code = read("lib", path).replace(/\/\*\*[^]*?\*\/|^\s*\/\/.*/gm, "");
  const found = (pattern: RegExp) =>
    [...code.matchAll(pattern)].map(([, name]) =>
      name.startsWith(".") ? join(dirname(path), name) : `package ${name}`
    );
  const imports = found(/\b(?:from|import)\s*\(?\s*"([^"\s]+)"/g);
  return {
    path,
    code,
    imports,
    loaded: found(/^(?:import|export) (?!type )[^;]*? from "([^"]+)"/gm),
  };
}

function loadedBy(...entries: string[]) {
  const paths = new Set(entries);
  for (const path of paths) {
    if (!/^package |\.generated\./.test(path)) {
      sourceAt(path).loaded.forEach((one) => paths.add(one));
    }
  }
  return [...paths];
}

const importsWhere = (isWrong: (path: string, name: string) => boolean) =>
  SOURCES.flatMap(({ path, imports }) =>
    imports.filter((name) => isWrong(path, name)).map((name) => `${path} imports ${name}`)
  );

Deno.test("lib/README.md lists every folder of lib, and the tests mirror them", () => {
  assert.deepEqual(FOLDERS.toSorted(), foldersIn("lib").sort());
  assert.deepEqual(foldersIn("tests").sort(), [...FOLDERS, "data", "package", "support"].sort());
});

Deno.test("a folder imports only from those above it", () => {
  assert.deepEqual(
    importsWhere((path, name) => name.startsWith("..") || rank(name) > rank(path)),
    [],
  );
});

Deno.test("routing takes nothing from languages", () => {
  assert.deepEqual(
    importsWhere((path, name) => topOf(path) === "routing" && topOf(name) === "languages"),
    [],
  );
});

Deno.test("the loop and the rendering know nothing of routing, and only cli parses flags", () => {
  const isGeneral = (path: string) => ["experiment", "render"].includes(topOf(path));
  assert.deepEqual(importsWhere((path, name) => isGeneral(path) && topOf(name) === "problem"), []);
  const parsers = SOURCES.filter(({ code }) => /\bparseArgs\b|\bDeno\.args\b/.test(code));
  assert.deepEqual([...new Set(parsers.map(({ path }) => topOf(path)))], ["cli"]);
});

Deno.test("the library, the analyses and the reports touch no file, clock or process", () => {
  const exempt = ["base/system/stopwatch.ts", "languages/worker/clock.ts"];
  const library = loadedBy(
    ...SOURCES.map(({ path }) => path).filter((path) => topOf(path) === "api"),
  );
  const others = SOURCES.filter(({ path }) =>
    /^render\/|\/(analysis|report)\/|^problem\/(?!files|sets)/.test(path)
  )
    .flatMap((
      { path, loaded },
    ) => [path, ...loaded.filter((name) => /^(package |base\/system)/.test(name))]);
  const impure = [...library, ...others].filter((path) => !loadedBy(...exempt).includes(path))
    .flatMap((path) =>
      /^package |\.generated\./.test(path)
        ? path.match(/^package node:.*/) ?? []
        : sourceAt(path).code.match(
          /\b(Deno|Bun|process|performance|console|globalThis)[.[]\S+|\b(Date|fetch|setTimeout|setInterval)[.(]/g,
        )?.map((found) => `${path} has ${found}`) ?? []
    );
  assert.deepEqual(impure, []);
});

Deno.test("the browser's entry point has no dependency, and verify loads nothing of a comparison", () => {
  const having = (start: RegExp, ...entries: string[]) =>
    loadedBy(...entries).filter((path) => start.test(path));
  assert.deepEqual(having(/^package /, "../solvers.ts"), []);
  assert.deepEqual(
    having(/^(languages|experiment)\//, "cli/main.ts", "cli/commands/verify.ts"),
    [],
  );
  assert.ok(having(/^problem\//, "cli/commands/verify.ts").length > 0);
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

Deno.test("the parts of a folder form no cycle", () => {
  const partOf = (path: string) => /^(base|problem|languages|routing)\/\w+\//.exec(path)?.[0] ?? "";
  assertNoCycle(
    new Map([...Map.groupBy(SOURCES, ({ path }) => partOf(path))].map(([part, files]) => [
      part,
      files.flatMap(({ imports }) => imports.map(partOf)).filter((one) => one && one !== part),
    ])),
  );
});

Deno.test("every link between the pages leads to a file, and to a heading in it", () => {
  const pages = [
    "README.md",
    "CHANGELOG.md",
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
