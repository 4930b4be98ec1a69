// The terms of a comparison. The help, the screen, the report and docs/glossary.md take them from here.
import { Explainer, type Glossary, searchable, type Term } from "../../base/text/terms.ts";
import { ROUTING_GLOSSARY } from "../../problem/glossary.ts";
import { answerName, BENCHMARKS } from "../benchmarks/benchmarks.ts";

export const COMPARISON_GLOSSARY: Glossary = {
  "What is compared": [
    {
      name: "the paper",
      pattern: /(the|Tricoire's) paper/i,
      meaning:
        "Fabien Tricoire's article arXiv:2107.13492, which introduced BROUTE and six of its benchmarks",
      more: "You need not have read [it](https://arxiv.org/abs/2107.13492).",
    },
    {
      name: "benchmark",
      pattern: /\bbenchmarks?\b/i,
      meaning: "one routing algorithm that is timed, such as 2-opt",
      more:
        "[Benchmarks](benchmarks.md) describes each. They come in three groups: `solver`, `paper` and `modern`.",
    },
    {
      name: "modern benchmarks",
      pattern: /modern benchmark/i,
      meaning:
        "the parts that today's solvers spend their time on, with several routes, capacities and time windows",
    },
    {
      name: "implementation",
      pattern: /\bimplementations?\b/i,
      meaning:
        "the benchmarks written in one language, in one way, such as cpp (C++) or ts (TypeScript)",
      more:
        "It is also called a _port_, and its code for one benchmark is a _kernel_. `broute list` names them all.",
    },
    {
      name: "track",
      pattern: /\btracks?\b/i,
      meaning: "the rules that some code follows, which decide what its time says",
      more: "There are three: like-for-like, tuned and external.",
    },
    {
      name: "like-for-like",
      pattern: /like-for-like/i,
      meaning:
        "code that takes the same steps on the same kind of data structure in every language, so its time shows what the language costs",
    },
    {
      name: "tuned",
      pattern: /\btuned\b/i,
      meaning:
        "code that gets the same answers by cleverer algorithms, so its time shows what effort buys",
    },
    {
      name: "external",
      pattern: /\bexternal\b/i,
      meaning: "code that a user supplied. Its answers are checked, but not how it gets them",
      more: "You add yours with `--external FOLDER`.",
    },
    {
      name: "variant",
      meaning:
        "an implementation that differs from another in one choice, as cpp-double does from cpp",
      more: "A _study_ is the part of the report that compares the two.",
    },
    {
      name: "seed tour",
      pattern: /seed tour|(?<!random |-)\bseeds?\b/i,
      meaning:
        "a tour in random order, from which a benchmark starts. It is also called a seed, or a starting tour",
      more:
        "An instance usually has 1000. `--seeds K` says how many to use. `--seed S` is something else: the number that starts the random generator.",
    },
    {
      name: "checksum",
      pattern: /\bchecksums?\b/i,
      meaning:
        "one number that sums up the answers of a run. Equal numbers show the same answers, which is less than the same work",
    },
  ],
  "Measuring": [
    {
      name: "CPU time",
      meaning: "the time that the processor spends on a program. Time spent waiting does not count",
    },
    {
      name: "baseline",
      pattern: /\bbaseline\b/i,
      meaning: "the implementation whose time the others' times are divided by",
      more: "It is usually `cpp`.",
    },
    {
      name: "ratio",
      meaning:
        "an implementation's CPU time divided by the baseline's. At 2, it takes twice as long",
      more:
        'Where tuned code is the faster, or any code is over ten times as fast, the ratio is turned round and says "times as fast".',
    },
    {
      name: "overall ratio",
      meaning: "the geometric mean of the ratios on several benchmarks",
      more: "Its _range_ is the least and the greatest of them.",
    },
    {
      name: "geometric mean",
      pattern: /geometric mean/i,
      meaning:
        "the usual average for ratios, by which twice as slow and twice as fast average to 1",
      more: "It is the n-th root of the product of n of them.",
    },
    {
      name: "interval",
      pattern: /\bintervals?\b/i,
      meaning:
        "where the true figure lies, with 95% confidence. If it includes 1, the two programs cannot be told apart",
    },
    {
      name: "cold pass",
      pattern: /\bcold\b/i,
      meaning:
        "a newly started program's first run through a benchmark, with its slow start included",
      more: "It is also called a _cold start_.",
    },
    {
      name: "warm-up",
      pattern: /warm-up|\bwarm\b/i,
      meaning:
        "the CPU time that a program loses after it starts, before it reaches its full speed",
    },
    {
      name: "steady",
      pattern: /\bsteady\b/i,
      meaning: "timed once a program has reached its full speed, as in a long run",
    },
    {
      name: "launch",
      pattern: /\blaunch(es)?\b/i,
      meaning:
        "one measurement of one benchmark on one instance, for which every program is started afresh",
      more: "It is also called a _repeat_. An interval needs at least three.",
    },
    {
      name: "slice",
      meaning:
        "one implementation's turn on the processor during a launch, usually a few milliseconds long",
      more: "Short turns let a busy moment of the machine slow all implementations alike.",
    },
    {
      name: "not settled",
      pattern: /not settled/i,
      meaning:
        "timed while the program may still have been gaining speed, so perhaps faster in a long run",
    },
    {
      name: "pinning",
      meaning:
        "keeping the measured programs on one processor core, which makes their times less noisy",
    },
    {
      name: "default workload",
      pattern: /default workload/i,
      meaning: "the random instances that are used when you name no files",
    },
    {
      name: "probe",
      meaning:
        "the timing of one seed tour on one of your files, which shows how much work fits the time",
    },
  ],
  "Languages and machines": [
    {
      name: "toolchain",
      meaning: "the compiler or interpreter that a language needs",
      more:
        "A _runtime_ is the software that runs the program, such as Deno or Java's virtual machine.",
    },
    {
      name: "JIT",
      pattern: /\bJIT\b/,
      meaning:
        "just-in-time compilation, which makes machine code while a program runs, so that it starts slowly and then speeds up",
      more: "Java, C#, TypeScript, Julia, PyPy and Numba use it.",
    },
    {
      name: "garbage collector",
      meaning: "the part of a runtime that frees the memory that a program no longer uses",
    },
    {
      name: "bounds check",
      meaning:
        "a test, before each use of an array, that the index lies inside it. It catches bugs and costs time",
    },
    {
      name: "flat matrix",
      meaning: "one that keeps all distances in one array",
      more: "A _nested_ one has an array for each row.",
    },
    {
      name: "profile-guided build",
      meaning:
        "one for which the program is compiled, run on sample instances, and compiled again, so that the compiler can favour the paths that it really takes",
      more: "It is also called _PGO_.",
    },
    {
      name: "placement",
      pattern: /\bplacement\b/i,
      meaning:
        "where a program's machine code lies in memory, which alone can change its speed by a few percent",
      more: "So BROUTE varies it from launch to launch.",
    },
  ],
};

export const TERMS: readonly Term[] = searchable(ROUTING_GLOSSARY, COMPARISON_GLOSSARY);

/** For a report on some benchmarks, whose names are terms too. */
export function explainerFor(benchmarks: readonly string[]): Explainer {
  const names = BENCHMARKS.filter(({ name, title }) =>
    !title && benchmarks.some((one) => one === name || answerName(one) === name)
  ).map(({ name, summary }) => ({
    name,
    pattern: new RegExp(`(?<![\\w-])${name}\\b`),
    meaning: summary,
    isVerbatim: true,
  }));
  return new Explainer([...TERMS, ...names]);
}
