// The table of implementations. Help, `list`, the default selection and the tests are driven from it.
import { cppToolchain } from "../ports/cpp/toolchain.ts";
import { CSHARP_TOOLCHAIN } from "../ports/csharp/toolchain.ts";
import { GO_TOOLCHAIN } from "../ports/go/toolchain.ts";
import { javaToolchain } from "../ports/java/toolchain.ts";
import { juliaToolchain } from "../ports/julia/toolchain.ts";
import { pythonToolchain } from "../ports/python/toolchain.ts";
import { RUST_TOOLCHAIN } from "../ports/rust/toolchain.ts";
import type { Toolchain } from "../ports/toolchain.ts";
import { denoToolchain, runtimeToolchain } from "../ports/typescript/toolchain.ts";
import { BENCHMARK_NAMES, type BenchmarkName, benchmarksOf } from "../benchmarks/benchmarks.ts";
import type { Track } from "./runner.ts";

export interface Implementation {
  readonly name: string;
  readonly language: string;
  readonly toolchain: Toolchain;
  readonly matrix: "flat" | "nested" | "square";
  readonly track: Track;
  readonly benchmarks: readonly BenchmarkName[];
  /** A comparison with no `--impl` takes the first available of these in each language and track. */
  readonly isMain?: boolean;
  /** So slow that the default workload must shrink for it. */
  readonly isInterpreted?: boolean;
}

type Traits = Partial<Omit<Implementation, "name" | "language" | "toolchain">>;

function inLanguage(
  language: string,
): (name: string, tools: Toolchain, traits?: Traits) => Implementation {
  const usual = { matrix: "flat", track: "like-for-like", benchmarks: BENCHMARK_NAMES } as const;
  return (name, toolchain, traits) => ({ name, language, toolchain, ...usual, ...traits });
}

const [ts, cpp, rust, java, csharp, go, julia, python] = [
  "TypeScript",
  "C++",
  "Rust",
  "Java",
  "C#",
  "Go",
  "Julia",
  "Python",
].map(
  inLanguage,
);
const MAIN: Traits = { isMain: true };
const NESTED: Traits = { matrix: "nested", benchmarks: benchmarksOf("nested") };
const STATIC: Traits = { benchmarks: benchmarksOf("static") };
const INTERPRETED: Traits = { isInterpreted: true };
const WITHOUT_LABELS: Traits = { benchmarks: ["2-opt", "Or-opt", "lns", "maxflow"] };
const WITHOUT_REFERENCES: Traits = {
  benchmarks: BENCHMARK_NAMES.filter((name) => name !== "espprc"),
};

export const IMPLEMENTATIONS: readonly Implementation[] = [
  ts("ts", denoToolchain("flat"), MAIN),
  ts("ts-nested", denoToolchain("nested"), NESTED),
  ts("ts-static", denoToolchain("static"), STATIC),
  ts("ts-node", runtimeToolchain("node")),
  ts("ts-bun", runtimeToolchain("bun")),
  ts("ts-tuned", denoToolchain("tuned"), { ...MAIN, track: "tuned" }),
  cpp("cpp", cppToolchain(), MAIN),
  cpp("cpp-nested", cppToolchain("NESTED_MATRIX"), NESTED),
  cpp("cpp-static", cppToolchain("STATIC_TOURS"), STATIC),
  cpp("cpp-shared", cppToolchain("SHARED_LABELS"), { benchmarks: ["espprc"] }),
  cpp("cpp-tuned", cppToolchain("tuned"), { ...MAIN, track: "tuned" }),
  rust("rust", RUST_TOOLCHAIN, { ...MAIN, ...WITHOUT_REFERENCES }),
  java("java", javaToolchain(), MAIN),
  java("java-nested", javaToolchain("nestedMatrix"), NESTED),
  java("java-static", javaToolchain("staticTours"), STATIC),
  csharp("csharp", CSHARP_TOOLCHAIN, MAIN),
  go("go", GO_TOOLCHAIN, MAIN),
  julia("julia", juliaToolchain("flat"), MAIN),
  julia("julia-square", juliaToolchain("square"), { matrix: "square" }),
  python("pypy", pythonToolchain("pypy3", "flat"), MAIN),
  python("pypy-nested", pythonToolchain("pypy3", "nested"), { matrix: "nested" }),
  python("python", pythonToolchain("python3", "nested"), {
    ...MAIN,
    ...INTERPRETED,
    matrix: "nested",
  }),
  python("python-flat", pythonToolchain("python3", "flat"), INTERPRETED),
  python("numpy", pythonToolchain("python3", "numpy"), { ...WITHOUT_LABELS, ...INTERPRETED }),
  python("numba", pythonToolchain("python3", "numba"), WITHOUT_LABELS),
];

/** The implementation that `NAME` or `NAME@COMMAND` stands for. */
export function findImplementation(request: string): Implementation | undefined {
  const name = request.split("@", 1)[0].toLowerCase();
  return IMPLEMENTATIONS.find((implementation) => implementation.name === name);
}
