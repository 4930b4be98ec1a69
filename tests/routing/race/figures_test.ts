// Scripted solvers with known routes. Every figure is checked against plain arithmetic.
import assert from "node:assert/strict";
import { average, studentPoint, total } from "../../support/arithmetic.ts";
import { broute, brouteOk, temporary } from "../../support/cli.ts";
import { records } from "../../support/data.ts";
import { enumeratedP, lineInstance, lineRoutes } from "../../support/races.ts";

/** Where each solver splits the line, by instance and seed. A gap is ten times that. */
const SPLITS: Record<string, number[][]> = {
  prints: [[3, 4], [5, 5], [2, 6], [4, 5], [7, 8], [3, 3], [6, 4]],
  file: [[0, 1], [2, 3], [1, 1], [3, 2], [4, 6], [2, 1], [1, 4]],
  folder: [[4, 3], [6, 7], [1, 2], [5, 7], [9, 9], [4, 5], [2, 3]],
};
const ROUTES = (name: string) => `"routes/${name}-$(basename {instance} .vrp)-{seed}"`;
const SOLVERS = [
  `prints=cat ${ROUTES("prints")}`,
  `file=cp ${ROUTES("file")} {solution}`,
  `folder=cp ${ROUTES("folder")} {folder}/x.sol; touch {folder}/x.out`,
];
const stepOf = (instance: number) => 5 * (instance + 1);
const costOf = (split: number, instance: number) => 2 * stepOf(instance) * (10 + split);
const gapsOf = (name: string) => SPLITS[name].map((splits) => splits.map((split) => 10 * split));

function expected(name: string) {
  const [own, base] = [name, "prints"].map(gapsOf);
  const changes = own.map((gaps, i) => average(gaps) - average(base[i]));
  // The mean of two values has the variance of half their difference, squared.
  const shares = [...own, ...base].map(([a, b]) => ((a - b) / 2 / 7) ** 2);
  const degrees = total(shares) ** 2 / total(shares.map((share) => share ** 2));
  // One instance is level for `folder`, which leaves too few for a test. So its interval is widened.
  const margin = studentPoint(degrees, name === "folder" ? 0.975 : 0.95) * Math.sqrt(total(shares)),
    difference = average(changes);
  return {
    mean_gap: average(own.map(average)),
    best_gap: average(own.map((gaps) => Math.min(...gaps))),
    difference,
    low: difference - margin,
    high: difference + margin,
    // Holm doubles the lesser of two.
    p_value: enumeratedP(changes) * (name === "file" ? 2 : 1),
  };
}

function prepare() {
  const folder = temporary();
  SPLITS.prints.forEach((_, i) => {
    folder.write(`set/l${i}.vrp`, lineInstance(stepOf(i)));
    folder.write(`set/l${i}.sol`, lineRoutes(0, stepOf(i)));
    for (const [name, splits] of Object.entries(SPLITS)) {
      splits[i].forEach((split, seed) =>
        folder.write(`routes/${name}-l${i}-${seed + 1}`, lineRoutes(split, stepOf(i)))
      );
    }
  });
  const args = ["race", "set", "--time", "3n", "--repeat", "2", "--out", "out"];
  return Object.assign(folder, { args: [...args, ...SOLVERS.flatMap((one) => ["--solver", one])] });
}

const cellsOf = (screen: string, start: string) =>
  screen.split("\n").filter((line) => line.startsWith(`${start}  `)).map((line) =>
    line.split(/ {2,}/).slice(1)
  );
const signed = (value: number) => (value > 0 ? "+" : "") + value.toFixed(2);

Deno.test("every figure on the screen and in the CSV files follows from the routes", async () => {
  using folder = prepare();
  const { stdout, stderr } = await brouteOk([...folder.args, "--details", "--no-report"], {
    cwd: folder.path(),
  });
  assert.match(stderr, /42 runs\.\nThat takes about 21 min, or 25 min if/);

  const runs = records(folder.read("out/runs.csv")), solvers = records(folder.read("out/race.csv"));
  assert.equal(
    Object.keys(runs[0]).join(),
    "solver,instance,n,seconds,seed,status,cost,routes,gap,wall_time,cpu_time,peak_memory_kib,primal_integral,solution_time,wait_time,infeasible_solutions",
  );
  assert.deepEqual(
    runs.map((row) => Object.values(row).slice(0, 9).join()).sort(),
    Object.entries(SPLITS).flatMap(([name, all]) =>
      all.flatMap((splits, i) =>
        splits.map((split, seed) =>
          [name, `l${i}.vrp`, 11, 30, seed + 1, "ok", costOf(split, i), split ? 2 : 1, 10 * split]
            .join()
        )
      )
    ).sort(),
  );
  // No routes of the one that prints are better than the 10% at which the integral starts.
  for (const row of runs) assert.equal(row.primal_integral, row.solver === "prints" ? "10" : "");

  assert.equal(
    Object.keys(solvers[0]).join(),
    "solver,seconds,runs,ok,mean_gap,best_gap,difference,low,high,p_value,verdict,notes,measure,routes_sum,cost_sum",
  );
  assert.deepEqual(
    solvers.map((row) => Object.values(row).slice(0, 4).join()),
    ["file,3n,14,14", "prints,3n,14,14", "folder,3n,14,14"],
  );
  for (const row of solvers) {
    const figures = expected(row.solver), isBaseline = row.solver === "prints";
    for (const [column, value] of Object.entries(figures)) {
      if (isBaseline && !column.endsWith("gap")) assert.equal(row[column], "");
      else {assert.ok(
          Math.abs(Number(row[column]) - value) < 1e-6,
          `${column}: ${row[column]}, not ${value}`,
        );}
    }
    const { mean_gap, best_gap, difference, low, high, p_value: p } = figures;
    assert.deepEqual(cellsOf(stdout, row.solver), [[
      ...[mean_gap, best_gap].map((gap) => `${gap.toFixed(2)}%`),
      ...isBaseline ? ["10.00%", "0 of 14", "baseline"] : [
        "0 of 14",
        signed(difference),
        `${signed(low)} to ${signed(high)}`,
        p.toFixed(p < 0.1 ? 3 : 2),
      ],
    ]]);
  }
  SPLITS.prints.forEach((_, i) => {
    const own = Object.values(SPLITS).map((all) => [average(all[i]), Math.min(...all[i])]);
    assert.deepEqual(
      cellsOf(stdout, `l${i}`),
      [
        own.flatMap(([mean, best]) => [costOf(mean, i).toFixed(1), String(costOf(best, i))]),
        own.flat().map((split) => `${(10 * split).toFixed(2)}%`),
      ].map((cells) => [String(costOf(0, i)), ...cells]),
    );
  });
  assert.match(
    stdout.replaceAll("\n", " "),
    /file finds shorter routes than prints: it is ahead on 7 .* folder cannot be told apart from prints: [^:]*widened for 2 comparisons[^:]*$/,
  );
});

Deno.test("slow: the report's tables have the same figures, with the best in bold", async () => {
  using folder = prepare();
  const options = { cwd: folder.path() };
  await brouteOk(folder.args, options);
  const latex = folder.read("out/tables/costs.tex"), page = folder.read("out/report.html");
  SPLITS.prints.forEach((_, i) => {
    const own = Object.values(SPLITS).map((all) => [average(all[i]), Math.min(...all[i])]);
    const cells = (bold: (text: string) => string) => [
      `l${i}`,
      costOf(0, i),
      ...own.flatMap((pair) =>
        pair.map((split, k) => {
          const text = costOf(split, i).toFixed(1 - k);
          return own.every((other) => other[k] >= split) ? bold(text) : text;
        })
      ),
    ];
    assert.ok(latex.includes(`${cells((text) => `\\textbf{${text}}`).join(" & ")} \\\\`), latex);
    assert.ok(page.includes(cells((text) => `<b>${text}</b>`).join('</td><td class="number">')));
  });
  const { mean_gap, best_gap, difference, low, high } = expected("file");
  assert.ok(
    folder.read("out/tables/solvers.tex").includes(
      `file & ${mean_gap.toFixed(2)}\\% & ${best_gap.toFixed(2)}\\% &  & 0 of 14 & ${
        signed(difference)
      } & ${signed(low)} to ${signed(high)} & 0.031`,
    ),
  );
  // The middle two of its 14 gaps are both 20%.
  assert.match(folder.read("out/figures/gaps.svg"), />20\.00%</);

  // The folder is whole without the instances, and another baseline turns the difference round.
  Deno.removeSync(folder.path("set"), { recursive: true });
  await brouteOk(["report", "out", "--out", "again", "--baseline", "file"], options);
  assert.equal(folder.read("again/tables/costs.tex"), latex);
  const row = records(folder.read("again/race.csv")).find(({ solver }) => solver === "prints")!;
  assert.equal(Number(row.difference).toFixed(6), (-difference).toFixed(6));
  assert.match((await brouteOk(["check", "out"], options)).stdout, /42 runs again.* 42\. Wrong: 0/);
  folder.write("out/runs/file/l0.vrp-3n-seed1.sol", lineRoutes(1, 5));
  folder.write("out/runs/file/l0.vrp-3n-seed2.sol", "Route #1: 1 2 3\n");
  Deno.removeSync(folder.path("out/runs/file/l1.vrp-3n-seed1.sol"));
  const { code, stdout } = await broute(["check", "out"], options);
  for (
    const fault of [
      /costs 110, but its run is stored with 100/,
      /not feasible\. No route serves customer 4/,
      /no such file/,
      /Wrong: 3/,
    ]
  ) {
    assert.match(stdout, fault);
  }
  assert.equal(code, 1);
});

Deno.test("slow: gaps are to the best run where none is known, and a new record is announced", async () => {
  using folder = temporary();
  for (const name of ["known", "unknown"]) folder.write(`set/${name}.vrp`, lineInstance(5));
  folder.write("set/known.sol", lineRoutes(6, 5));
  const solvers = [2, 5].flatMap((
    split,
  ) => ["--solver", `s${split}=cat '${folder.write(`${split}`, lineRoutes(split, 5))}'`]);
  const { stdout } = await brouteOk(
    ["race", "set", "--repeat", "1", "--details", "--no-report", ...solvers],
    { cwd: folder.path() },
  );
  assert.deepEqual(records(folder.read("race/runs.csv")).map(({ gap }) => gap), [
    "-25",
    "-6.25",
    "0",
    "25",
  ]);
  assert.deepEqual(cellsOf(stdout, "unknown*")[0], ["120", "120.0", "120", "150.0", "150"]);
  const [, path] =
    /s2 beat the best known solution of known.vrp, with 120 against 160\. The routes are in (.*)/
      .exec(stdout)!;
  assert.equal(folder.read(path), lineRoutes(2, 5));
});
