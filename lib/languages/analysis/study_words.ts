// What each study asks, in words for a reader who has not met the choice before.

export interface StudyWords {
  readonly title: string;
  /** What is being chosen between. */
  readonly background: string;
  /** What a ratio in it means. */
  readonly measure: string;
  /**
   * Names an implementation's choice, such as "Using doubles", to start a sentence about its
   * effect.
   */
  choice?(implementation: string): string;
}

const RELATIVE = "time relative to the reference";

const TABLE = {
  "languages": {
    title: "The choice of language",
    background: "One program stands for each language, and all run the same algorithms.",
    measure: RELATIVE,
  },
  "runtimes": {
    title: "Ways to run JavaScript",
    background: "A runtime, such as Deno, Node or Bun, is the program that runs JavaScript code.",
    measure: RELATIVE,
  },
  "python": {
    title: "Ways to run Python",
    background: "The usual Python, CPython, interprets code step by step. " +
      "PyPy and Numba compile it as it runs, Cython does so beforehand, and NumPy supplies arrays.",
    measure: RELATIVE,
  },
  "compiled-python": {
    title: "How much of a Python solver must be compiled",
    background:
      "PyPy and Numba compile plain Python as it runs. Cython compiles Python with types " +
      "beforehand. A C++ core does the ruin and the recreate, while Python runs the loop around " +
      "them. A C++ inner loop only finds each customer's cheapest place.",
    measure: "time relative to C++",
  },
  "matrix": {
    title: "Distances in one array, or in an array for each row",
    background:
      "A flat matrix keeps all distances in one array. A nested one has an array for each row.",
    measure: "nested time / flat time",
    choice: () => "A nested matrix",
  },
  "julia": {
    title: "Distances in Julia: one dimension or two",
    background: "A flat matrix keeps all distances in an array of one dimension. " +
      "A square one is Julia's own array of two.",
    measure: "square time / flat time",
    choice: () => "A square matrix",
  },
  "arrays": {
    title: "Tours in fixed or growing arrays",
    background:
      "A static array has a fixed size. A dynamic one, such as a vector or a list, can grow.",
    measure: "static time / dynamic time",
    choice: () => "A static array",
  },
  "pointers": {
    title: "Raw or smart pointers",
    background: "The search in espprc links its partial paths by pointers. " +
      "A smart pointer counts the links to a path, and frees it when none is left. A raw one is only an address.",
    measure: "smart time / raw time",
    choice: () => "Using smart pointers",
  },
  "labels": {
    title: "Partial paths one by one, or in one array",
    background:
      "A label is a partial path in a search for the cheapest route. espprc allocates each " +
      "by itself and links them by reference. espprc-index keeps them in one array and links them by index.",
    measure: "index time / reference time",
  },
  "numbers": {
    title: "The number type of distances and costs",
    background:
      "Distances are usually 32-bit integers here. A 64-bit integer holds larger ones, and " +
      "a 64-bit float (a double) holds fractions, but either doubles the memory that the matrix takes.",
    measure: "64-bit time / 32-bit time",
    choice: (name) => /^[^@]*-double/.test(name) ? "Using doubles" : "Using 64-bit integers",
  },
  "linked": {
    title: "Routes as arrays or as linked lists",
    background: "In a linked list, each customer points to the one before and the one after. " +
      "A move then shifts no other customer, but a route can be read only by following the links.",
    measure: "linked time / array time",
    choice: () => "Keeping routes as linked lists",
  },
  "pgo": {
    title: "A profile-guided build",
    background: "In a profile-guided build, the compiler first watches the program run on other " +
      "instances, and then arranges the code for the branches that were taken most.",
    measure: "profile-guided time / usual time",
    choice: () => "A profile-guided build",
  },
  "bounds": {
    title: "Bounds checks",
    background:
      "A bounds check tests that an index lies within its array, so that a mistake stops " +
      "the program with an error. Rust checks unless told not to, and the Julia code here turns checks off.",
    measure: "time with checks / time without",
    choice: () => "Checking bounds",
  },
  "compilers": {
    title: "Compilers and their options",
    background:
      "The source is the same. What follows @ in a name is the command that built or ran it.",
    measure: RELATIVE,
  },
  "tuned": {
    title: "What tuning buys",
    background: "Tuned code gets the same answers by cleverer algorithms.",
    measure: "tuned time / like-for-like time",
  },
  "tuned-languages": {
    title: "The choice of language, for tuned code",
    background: "Here the code in each language has been tuned.",
    measure: RELATIVE,
  },
} satisfies Record<string, StudyWords>;

export type StudyId = keyof typeof TABLE;
export const STUDIES: Readonly<Record<StudyId, StudyWords>> = TABLE;
