// What `verify`, `solve` and `race` make of a standard instance that has no solution beside it.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadProblem } from "../../lib/problem/files/problem_files.ts";
import { assertRefused, broute, brouteOk, temporary } from "../support/cli.ts";
import { PUBLISHED, PUBLISHED_DATA } from "../support/data.ts";
import { SLOW, testNeeding } from "../support/needs.ts";

const text = (path: string) => Deno.readTextFileSync(join(PUBLISHED, path));
const withoutCost = (path: string) => text(path).replace(/^Cost.*/m, "");
const namesOf = (path: string, options = {}) =>
  loadProblem(path, options).standards.map(({ set, name }) => `${set}/${name}`);

testNeeding(
  PUBLISHED_DATA,
  "the catalogue knows each published instance, and its best known cost",
  () => {
    const folders = [
      "solver",
      "windows",
      "large",
      "conventions",
      ...readdirSync(join(PUBLISHED, "variants")).map((name) => `variants/${name}`),
    ];
    for (const folder of folders.filter((name) => name !== "variants/cordeau")) {
      for (
        const file of readdirSync(join(PUBLISHED, folder)).filter((name) => !name.endsWith(".sol"))
      ) {
        const { standards } = loadProblem(join(PUBLISHED, folder, file), {}),
          name = file.slice(0, -4);
        const own = standards.find((one) => one.name === name);
        assert.ok(own, file);
        const solution = text(`${folder}/${name}.sol`),
          stated = /^Cost:? (.*)/m.exec(solution)?.[1];
        assert.equal(own.best.routes, solution.match(/^Route.*: *\d/gm)!.length, file);
        const digits = (cost: number) => cost / 10 ** Math.floor(Math.log10(cost));
        if (stated) {
          assert.ok(
            Math.abs(digits(Number(stated)) / digits(own.best.cost) - 1) < 1e-5,
            file,
          );
        }
      }
    }
  },
);

testNeeding(
  PUBLISHED_DATA,
  "an instance is known in any format, but not once a number has changed",
  () => {
    using dir = temporary();
    const original = text("solver/X-n101-k25.vrp"), known = ["X/X-n101-k25"];
    const [points, demands] = [/^\d+\s+(\d+)\s+(\d+)\s*$/gm, /^\d+[ \t]+(\d+)\s*$/gm]
      .map((row) =>
        [
          ...original.replaceAll("\r", "").matchAll(
            new RegExp(row.source.replaceAll("\\s", "[ \\t]"), "gm"),
          ),
        ].map((found) => found.slice(1).map(Number))
      );
    const table = `x;y;demand\r\n${
      points.map((point, i) => [...point, demands[i]].join(";")).join("\r\n")
    }`;
    assert.deepEqual(namesOf(dir.write("table.csv", table), { capacity: 206 }), known);
    assert.deepEqual(namesOf(dir.path("table.csv"), { capacity: 207 }), []);
    const matrix = points.map(([x, y]) =>
      points.map(([u, v]) => Math.round(Math.hypot(x - u, y - v)))
    );
    const model = () =>
      dir.write(
        "model.json",
        JSON.stringify({ distance_matrix: matrix, demands: demands.flat(), depot: 0 }),
      );
    assert.deepEqual(namesOf(model(), { capacity: 206 }), known);
    matrix[71][33]++;
    assert.deepEqual(namesOf(model(), { capacity: 206 }), []);
    assert.deepEqual(namesOf(join(PUBLISHED, "variants/cordeau/pr11a.txt")), ["MDVRPTW/PR11A"]);
    assert.deepEqual(namesOf(join(PUBLISHED, "variants/fewest/r1_2_1.txt")), [
      "Homberger/R1_2_1",
      "Homberger-SINTEF/r1_2_1",
    ]);

    assert.deepEqual(namesOf(dir.write("other.vrp", original.replace("EUC_2D", "MAN_2D"))), []);
    assert.deepEqual(
      namesOf(dir.write("other.vrp", original.replace("CAPACITY", "VEHICLES: 26\nCAPACITY"))),
      [],
    );
    const lines = text("windows/R101.txt").split("\n");
    for (const line of [4, 9, 10, 109]) {
      const numbers = lines[line].trim().split(/\s+/);
      for (
        const column of [...numbers.keys()].filter((i) =>
          line === 4 || (i > 0 && !(line === 9 && i === 3))
        )
      ) {
        const changed = lines.with(
          line,
          numbers.with(column, String(Number(numbers[column]) + 1)).join(" "),
        );
        assert.deepEqual(
          namesOf(dir.write("R101.txt", changed.join("\n"))),
          [],
          `${line}, ${column}`,
        );
      }
    }
  },
);

testNeeding(
  PUBLISHED_DATA,
  "verify takes the rule and the best known cost from the catalogue",
  async () => {
    using dir = temporary();
    dir.write("a.vrp", text("windows/RC1_10_2.vrp"));
    dir.write("mine", withoutCost("windows/RC1_10_2.sol"));
    const verify = async (...args: string[]) =>
      (await broute(["verify", ...args], { cwd: dir.path() })).stdout;
    const shown = await verify("a.vrp", "mine");
    assert.match(
      shown,
      /^"mine" is feasible[^]*dimacs, as the catalogue has it for the set Homberger/,
    );
    assert.match(
      shown,
      /0.00% above the 43678.3 in the catalogue's entry for RC1_10_2 \(PyVRP\/Instances, 2026-01-16\)/,
    );

    dir.write("x.vrp", text("solver/X-n101-k25.vrp"));
    dir.write("best", withoutCost("solver/X-n101-k25.sol"));
    assert.match(
      await verify("x.vrp", "best", "--distance", "exact"),
      /Gap +none, since .* is for native distances/,
    );
    assert.match(
      await verify("x.vrp", "best", "--objective", "vehicles"),
      /But .* is for the least cost/,
    );
    dir.write(
      "x.sol",
      Array.from({ length: 100 }, (_, i) => `Route #${i + 1}: ${i + 1}\n`).join(""),
    );
    assert.match(await verify("x.vrp", "best"), /Gap +0.00% above the 27591 in the catalogue/);

    const [sintef] = JSON.parse(
      await verify(join(PUBLISHED, "variants/fewest/r2_2_1.txt"), "--format", "json"),
    );
    assert.deepEqual(
      [sintef.set, sintef.distance, sintef.objective, sintef.cost.toFixed(2)],
      ["Homberger-SINTEF", "exact", "vehicles", "4483.16"],
    );
  },
);

testNeeding(PUBLISHED_DATA, "a set's fixed fleet holds, unless a flag lifts it", async () => {
  using dir = temporary();
  dir.write("e.vrp", text("conventions/E-n30-k3.vrp"));
  const run = (...args: string[]) => broute(args, { cwd: dir.path() });
  const solve = ["solve", "e.vrp", "--iterations", "50000"];
  assert.match((await run(...solve)).stdout, /\nRoutes +3\n[^]*above the 534 /);
  const free = await run(...solve, "--vehicles", "any", "--out", "four");
  assert.match(free.stdout, /^Cost +503\nRoutes +4\n[^]*Gap +none to the 534[^]*no record/);
  const { code, stdout } = await run("verify", "e.vrp", "four");
  assert.match(
    stdout,
    /not feasible[^]*E-n30-k3 of the set E, which limits the number of vehicles/,
  );
  assert.equal(code, 1);
});

testNeeding(
  PUBLISHED_DATA,
  `${SLOW}a race keeps to the catalogue, and names and cites its sets`,
  async () => {
    using dir = temporary();
    const options = { cwd: dir.path() };
    dir.write("all/e.vrp", text("conventions/E-n30-k3.vrp"));
    dir.write("all/w.vrp", text("windows/RC1_10_2.vrp"));
    dir.write("routes/w.vrp", withoutCost("windows/RC1_10_2.sol"));
    await brouteOk([
      "solve",
      "all/e.vrp",
      "--iterations",
      "50000",
      "--vehicles",
      "4",
      "--out",
      "routes/e.vrp",
    ], options);
    const race = [
      "race",
      "all",
      "--repeat",
      "1",
      "--solver",
      "copy=cat routes/$(basename {instance})",
    ];
    const { stdout } = await broute(race, options);
    assert.match(stdout, /PyVRP\/Instances, 2026-01-16/);
    assert.match(dir.read("race/runs.csv"), /e\.vrp.*infeasible[^]*w\.vrp.*,ok,/);
    assert.match(
      dir.read("race/methods.tex").replaceAll("\n", " "),
      /set E of Christofides and Eilon~\\cite\{christofides1969\}/,
    );
    assert.deepEqual(
      dir.read("race/broute.bib").match(/(?<=^@\w+\{)\w+/gm)!.slice(2),
      ["christofides1969", "gehring1999"],
    );
    assert.match((await broute(["check", "race"], options)).stdout, /Wrong: 0/);
    await assertRefused(
      [
        "race",
        join(PUBLISHED, "variants/pairs/lr104.txt"),
        "all/e.vrp",
        "--solver",
        "a=cat {instance}",
      ],
      /"lr104.txt", where fewer routes win, and "e.vrp", where the least cost does/,
      options,
    );
  },
);
