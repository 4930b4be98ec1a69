// A profile-guided build compiles the program twice. The first build counts how often each branch is
// taken on some training work, and the second arranges the code by those counts, its profile.
import { join } from "node:path";
import { Random } from "../../../base/statistics/random.ts";
import type { Sources } from "../../../base/system/cache.ts";
import { withCustomers } from "../../../problem/customers.ts";
import { formatInstance } from "../../../problem/formats/broute.ts";
import { withDrawnTours } from "../../../problem/generate.ts";
import type { Instance } from "../../../problem/instance.ts";
import { BROUTE_RULE, measurePoints, type Point } from "../../../problem/points.ts";
import type { BenchmarkName } from "../../benchmarks/benchmarks.ts";
import type { Family } from "./compiler.ts";

export const TRAIN_SCRIPT = "train.sh";
export const TRAINER = "trainer";
/** Named after the compiled file, which is where g++ writes it and looks for it. */
const GCC_PROFILE = "port.gcda";
const CLANG_PROFILE = "port.profdata";
const [SMALL, LARGE] = [45, 150];
const LABEL_LIMIT = 1_000_000;

/**
 * The size and the number of seeds on which each benchmark is trained. Each takes some hundredths of
 * a second, because a compiler neglects code that ran far less than the rest.
 */
const TRAINING: Readonly<Record<BenchmarkName, readonly [n: number, seeds: number]>> = {
  "2-opt": [SMALL, 200],
  "Or-opt": [SMALL, 80],
  "lns": [SMALL, 120],
  "espprc": [SMALL, 8],
  "espprc-index": [SMALL, 8],
  "maxflow": [SMALL, 8],
  "split": [LARGE, 40],
  "granular": [LARGE, 40],
  "time-windows": [LARGE, 15],
  "sisr": [LARGE, 10],
};

const fileOf = (n: number): string => `training/n${n}.txt`;

/** Its points are not whole numbers, so no size and seed make `generateInstance` give the same. */
function trainingInstance(n: number): Instance {
  const random = new Random(n);
  const points = Array.from(
    { length: n },
    (): Point => [100 * random.next(), 100 * random.next(), 0],
  );
  const seeds = Object.values(TRAINING).map(([size, count]) => size === n ? count : 0);
  return withCustomers(
    withDrawnTours(measurePoints(points, BROUTE_RULE), Math.max(...seeds), random),
  );
}

/** What differs between the compilers: their runtime, and how the counts become a profile. */
const STEPS: Readonly<Record<Family, { runtime: string; finish: string }>> = {
  "g++": {
    runtime: "libgcov, which comes with g++",
    finish: `[ -s "$here/${GCC_PROFILE}" ] ||
  fail "training left no ${GCC_PROFILE}. Take out any flag that moves the profile, such as -fprofile-dir"`,
  },
  "clang++": {
    runtime: "compiler-rt, which Debian and Ubuntu call libclang-rt-dev",
    finish: `profdata=\${LLVM_PROFDATA:-$("$@" -print-prog-name=llvm-profdata)}
advice="Install the llvm package of clang++'s own version, or set LLVM_PROFDATA to its llvm-profdata"
command -v "$profdata" >/dev/null ||
  fail "a profile-guided build with clang++ needs llvm-profdata, and $profdata was not found. $advice"
log=$("$profdata" merge -o "$here/${CLANG_PROFILE}" "$here"/training/*.profraw 2>&1) ||
  fail "$profdata cannot read the counts from training. $advice" "$log"`,
  },
};

function trainScript(family: Family): string {
  const runs = Object.entries(TRAINING).map(([benchmark, [n, seeds]]) =>
    `train ${benchmark} ${fileOf(n)} ${seeds}`
  );
  return `#!/bin/sh
# Makes the profile by which the compiler arranges the code: how often each branch is taken. The
# arguments are the command that links ${TRAINER}, a build of the program that counts its branches.
# Do not measure the instances in training/, since the program is fitted to them.
here=\${0%/*}
# fail CAUSE [OUTPUT]
fail() {
  printf 'error: %s\\n%s\\n' "$1" "$2" >&2
  exit 1
}
# train BENCHMARK FILE SEEDS
train() {
  log=$(cd "$here" && echo "0 $3" |
    LLVM_PROFILE_FILE="training/$1.profraw" ./${TRAINER} "$1" "$2" ${LABEL_LIMIT} 2>&1) ||
    fail "training failed on $1, with exit status $?" "$log"
}

if ! log=$("$@" 2>&1); then
  case $log in
    *clang_rt.profile* | *-lgcov*)
      fail "a profile-guided build needs the compiler's profile runtime. Install ${
    STEPS[family].runtime
  }" "$log" ;;
    *) printf '%s\\n' "$log" >&2 && exit 1 ;;
  esac
fi
# Counts from an earlier build would be added to the new ones, and these variables would move them.
rm -f "$here/${GCC_PROFILE}" "$here/${CLANG_PROFILE}" "$here"/training/*.profraw
unset GCOV_PREFIX GCOV_PREFIX_STRIP

${runs.join("\n")}

${STEPS[family].finish}
rm -f "$here/${TRAINER}" "$here"/training/*.profraw
`;
}

/** The script and the instances, which go beside the port's sources. */
export function trainingFiles(family: Family): Sources {
  return {
    [TRAIN_SCRIPT]: trainScript(family),
    ...Object.fromEntries(
      [SMALL, LARGE].map((n) => [fileOf(n), formatInstance(trainingInstance(n))]),
    ),
  };
}

/** The flag that has the compiler read the profile that the script left in a folder. */
export function profileFlag(family: Family, folder: string): string {
  return family === "g++" ? "-fprofile-use" : `-fprofile-use=${join(folder, CLANG_PROFILE)}`;
}
