// The table of implementations. Help, `list`, the default selection and the tests are driven from it.
import { type BenchmarkName, benchmarksOf } from "../benchmarks/benchmarks.ts";
import {
  CPP_BENCHMARKS,
  CPP_LAYOUT_BENCHMARKS,
  CPP_LINKED_BENCHMARKS,
  CPP_SHARED_BENCHMARKS,
  CPP_TUNED_BENCHMARKS,
} from "../ports/cpp/benchmarks.ts";
import { cppToolchain } from "../ports/cpp/toolchain.ts";
import { CSHARP_BENCHMARKS } from "../ports/csharp/benchmarks.ts";
import { CSHARP_TOOLCHAIN } from "../ports/csharp/toolchain.ts";
import { CYTHON_BENCHMARKS } from "../ports/cython/benchmarks.ts";
import { CYTHON_TOOLCHAIN } from "../ports/cython/toolchain.ts";
import { GO_BENCHMARKS } from "../ports/go/benchmarks.ts";
import { GO_TOOLCHAIN } from "../ports/go/toolchain.ts";
import {
  JAVA_BENCHMARKS,
  JAVA_NESTED_BENCHMARKS,
  JAVA_STATIC_BENCHMARKS,
} from "../ports/java/benchmarks.ts";
import { javaToolchain } from "../ports/java/toolchain.ts";
import { JULIA_BENCHMARKS } from "../ports/julia/benchmarks.ts";
import { juliaToolchain } from "../ports/julia/toolchain.ts";
import { PYBIND_BENCHMARKS } from "../ports/pybind/benchmarks.ts";
import { pybindToolchain } from "../ports/pybind/toolchain.ts";
import {
  NUMBA_BENCHMARKS,
  NUMPY_BENCHMARKS,
  PYTHON_BENCHMARKS,
} from "../ports/python/benchmarks.ts";
import { pythonToolchain } from "../ports/python/toolchain.ts";
import { RUST_BENCHMARKS } from "../ports/rust/benchmarks.ts";
import { rustToolchain } from "../ports/rust/toolchain.ts";
import type { Toolchain } from "../ports/toolchain.ts";
import { denoToolchain, runtimeToolchain } from "../ports/typescript/toolchain.ts";
import type { Track } from "./runner.ts";

/**
 * Whether the hot loops test each index against the length of its array. WebAssembly tests only that
 * an address lies within the program's whole memory. Python with Numba or with a C++ core tests
 * its lists, and not its other arrays.
 */
export type BoundsChecks = "yes" | "no" | "memory only" | "lists only";

export interface Implementation {
  readonly name: string;
  readonly language: string;
  readonly toolchain: Toolchain;
  readonly matrix: "flat" | "nested" | "square";
  readonly track: Track;
  /** What it checks when built with no flags of the user's. */
  readonly boundsChecks: BoundsChecks;
  readonly benchmarks: readonly BenchmarkName[];
  /** A comparison with no `--impl` takes the first available of these in each language and track. */
  readonly isMain?: boolean;
  /** A main one that joins the other of its language, where it would otherwise stand in for it. */
  readonly standsApart?: boolean;
  /** How much longer its first seed may take than any other, where that is many seconds. */
  readonly compileSeconds?: number;
  /** So slow that the default workload must shrink for it. */
  readonly isInterpreted?: boolean;
}

type Traits =
  & Pick<Implementation, "benchmarks">
  & Partial<Omit<Implementation, "name" | "language" | "toolchain">>;

function inLanguage(
  language: string,
  boundsChecks: BoundsChecks,
): (name: string, tools: Toolchain, traits: Traits) => Implementation {
  const usual = { matrix: "flat", track: "like-for-like", boundsChecks } as const;
  return (name, toolchain, traits) => ({ name, language, toolchain, ...usual, ...traits });
}

const ts = inLanguage("TypeScript", "yes"), cpp = inLanguage("C++", "no");
const rust = inLanguage("Rust", "yes"), go = inLanguage("Go", "yes");
const java = inLanguage("Java", "yes"), csharp = inLanguage("C#", "yes");
const julia = inLanguage("Julia", "no"), python = inLanguage("Python", "yes");

const main = (benchmarks: Traits["benchmarks"]): Traits => ({ benchmarks, isMain: true });
const nested = (benchmarks: Traits["benchmarks"]): Traits => ({ benchmarks, matrix: "nested" });

export const IMPLEMENTATIONS: readonly Implementation[] = [
  ts("ts", denoToolchain("flat"), main(benchmarksOf("flat"))),
  ts("ts-nested", denoToolchain("nested"), nested(benchmarksOf("nested"))),
  ts("ts-static", denoToolchain("static"), { benchmarks: benchmarksOf("static") }),
  ts("ts-node", runtimeToolchain("node"), { benchmarks: benchmarksOf("flat") }),
  ts("ts-bun", runtimeToolchain("bun"), { benchmarks: benchmarksOf("flat") }),
  ts("ts-tuned", denoToolchain("tuned"), {
    ...main(benchmarksOf("tuned")),
    track: "tuned",
    boundsChecks: "memory only",
  }),
  cpp("cpp", cppToolchain(), main(CPP_BENCHMARKS)),
  cpp("cpp-nested", cppToolchain("NESTED_MATRIX"), nested(CPP_LAYOUT_BENCHMARKS)),
  cpp("cpp-static", cppToolchain("STATIC_TOURS"), { benchmarks: CPP_LAYOUT_BENCHMARKS }),
  cpp("cpp-shared", cppToolchain("SHARED_LABELS"), { benchmarks: CPP_SHARED_BENCHMARKS }),
  cpp("cpp-int64", cppToolchain("INT64_DISTANCES"), { benchmarks: CPP_BENCHMARKS }),
  cpp("cpp-double", cppToolchain("DOUBLE_DISTANCES"), { benchmarks: CPP_BENCHMARKS }),
  cpp("cpp-linked", cppToolchain("LINKED_ROUTES"), { benchmarks: CPP_LINKED_BENCHMARKS }),
  cpp("cpp-pgo", cppToolchain("profile-guided"), { benchmarks: CPP_BENCHMARKS }),
  cpp("cpp-tuned", cppToolchain("tuned"), { ...main(CPP_TUNED_BENCHMARKS), track: "tuned" }),
  rust("rust", rustToolchain(), main(RUST_BENCHMARKS)),
  rust("rust-unchecked", rustToolchain("unchecked"), {
    benchmarks: RUST_BENCHMARKS,
    boundsChecks: "no",
  }),
  java("java", javaToolchain(), main(JAVA_BENCHMARKS)),
  java("java-nested", javaToolchain("nestedMatrix"), nested(JAVA_NESTED_BENCHMARKS)),
  java("java-static", javaToolchain("staticTours"), { benchmarks: JAVA_STATIC_BENCHMARKS }),
  csharp("csharp", CSHARP_TOOLCHAIN, main(CSHARP_BENCHMARKS)),
  go("go", GO_TOOLCHAIN, main(GO_BENCHMARKS)),
  julia("julia", juliaToolchain("flat"), main(JULIA_BENCHMARKS)),
  julia("julia-square", juliaToolchain("square"), {
    benchmarks: JULIA_BENCHMARKS,
    matrix: "square",
  }),
  julia("julia-checked", juliaToolchain("flat", "checked"), {
    benchmarks: JULIA_BENCHMARKS,
    boundsChecks: "yes",
  }),
  python("pypy", pythonToolchain("pypy3", "flat"), main(PYTHON_BENCHMARKS)),
  python("pypy-nested", pythonToolchain("pypy3", "nested"), nested(PYTHON_BENCHMARKS)),
  python("python", pythonToolchain("python3", "nested"), {
    ...main(PYTHON_BENCHMARKS),
    matrix: "nested",
    isInterpreted: true,
  }),
  python("python-flat", pythonToolchain("python3", "flat"), {
    benchmarks: PYTHON_BENCHMARKS,
    isInterpreted: true,
  }),
  python("numpy", pythonToolchain("python3", "numpy"), {
    benchmarks: NUMPY_BENCHMARKS,
    isInterpreted: true,
  }),
  python("numba", pythonToolchain("python3", "numba"), {
    ...main(NUMBA_BENCHMARKS),
    boundsChecks: "lists only",
    standsApart: true,
    compileSeconds: 20,
  }),
  python("cython", CYTHON_TOOLCHAIN, { benchmarks: CYTHON_BENCHMARKS, boundsChecks: "no" }),
  python("python-cpp", pybindToolchain("steps"), {
    benchmarks: PYBIND_BENCHMARKS,
    boundsChecks: "no",
  }),
  python("python-cpp-inner", pybindToolchain("places"), {
    benchmarks: PYBIND_BENCHMARKS,
    boundsChecks: "lists only",
  }),
];

/** The implementation that `NAME` or `NAME@COMMAND` stands for. */
export function findImplementation(request: string): Implementation | undefined {
  const name = request.split("@", 1)[0].toLowerCase();
  return IMPLEMENTATIONS.find((implementation) => implementation.name === name);
}
