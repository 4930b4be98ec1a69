import { basename, join } from "node:path";
import {
  ASSEMBLY_FILE,
  CAN_PAD,
  linkedCopies,
  PLACE_SCRIPT,
  type Placing,
  programIn,
  SHIFTED_FILE,
} from "../placement.ts";
import {
  inForce,
  locate,
  probe,
  type Recipe,
  splitAtFlags,
  type Toolchain,
  versionNumber,
  wordsFrom,
} from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";
import { type Family, profileFlag, TRAIN_SCRIPT, TRAINER, trainingFiles } from "./training.ts";

const FLAGS = ["-std=c++17", "-O3"];
const COUNTING = "-fprofile-generate";
const [MAIN, OBJECT_FILE, PADDING_FILE] = ["main.cpp", "port.o", "padding.cpp"];
const PLAIN_SOURCES = Object.fromEntries(
  Object.entries(SOURCES).filter(([name]) => !name.startsWith("tuned/")),
);

/** Tuned code may use this processor's vectors, as a JIT compiler does, unless flags choose another. */
async function nativeFlags(compiler: string[], flags: string[]): Promise<string[]> {
  if (flags.some((flag) => /^-m(arch|cpu)=/.test(flag))) return [];
  const answer = await probe([...compiler, "-march=native", "-fsyntax-only", "-xc++", "/dev/null"]);
  return answer === undefined ? [] : ["-march=native"];
}

/** A preprocessor switch, for the part of the source that a variant changes. */
type Switch =
  | "NESTED_MATRIX"
  | "STATIC_TOURS"
  | "SHARED_LABELS"
  | "INT64_DISTANCES"
  | "DOUBLE_DISTANCES"
  | "LINKED_ROUTES";

/** The compiler that was found, and the user's flags for it. */
interface Tools {
  readonly compiler: string[];
  readonly family: Family;
  readonly flags: string[];
}

function familyOf(banner: string): Family | undefined {
  if (/clang/.test(banner)) return "clang++";
  return /Free Software Foundation/.test(banner) ? "g++" : undefined;
}

const isSourceFile = (flag: string): boolean => /^[^-].*\.(c|cc|cpp|cxx)$/.test(flag);

/** The user's flags go to both compiling and linking, and clang would object to those of the other. */
function driverOf({ compiler, family }: Tools): string[] {
  return [...compiler, ...FLAGS, ...family === "clang++" ? ["-Qunused-arguments"] : []];
}

/** g++ stops at assembly code, where the script that makes the copies can shift each function. */
function compiledFile({ family }: Tools): string {
  return family === "g++" ? ASSEMBLY_FILE : OBJECT_FILE;
}

/** A source file among the user's flags joins at the link, since there is one compiled file. */
function compiling(tools: Tools, folder: string, main: string, ours: string[]): string[] {
  const file = compiledFile(tools), stage = file === ASSEMBLY_FILE ? "-S" : "-c";
  return [
    ...[...driverOf(tools), ...ours, stage, join(folder, main), "-o", join(folder, file)],
    ...tools.flags.filter((flag) => !isSourceFile(flag)),
  ];
}

function linking(tools: Tools, inputs: string[], program: string): string[] {
  return [...driverOf(tools), ...inputs, "-o", program, ...tools.flags];
}

function placingOf(tools: Tools): Placing {
  const shiftsFunctions = compiledFile(tools) === ASSEMBLY_FILE;
  const inputs = [PADDING_FILE, shiftsFunctions ? SHIFTED_FILE : OBJECT_FILE];
  return {
    ...linkedCopies(PADDING_FILE, { shiftsFunctions }),
    commands: (folder) => [[
      ...["/bin/sh", join(folder, PLACE_SCRIPT)],
      ...linking(tools, inputs.map((name) => join(folder, name)), programIn(folder)),
    ]],
  };
}

/** The same recipe, with the program trained first and then compiled by its profile. */
function profileGuided(recipe: Recipe, tools: Tools): Recipe {
  const { family } = tools,
    compiled = (folder: string): string => join(folder, compiledFile(tools));
  const training = (folder: string): string[][] => [
    compiling(tools, folder, MAIN, [COUNTING]),
    [
      ...["/bin/sh", join(folder, TRAIN_SCRIPT)],
      ...linking(tools, [COUNTING, compiled(folder)], join(folder, TRAINER)),
    ],
  ];
  // g++ finds the profile by the compiled file's name, so this step cannot link as well.
  const guided = (folder: string): string[] =>
    compiling(tools, folder, MAIN, [profileFlag(family, folder)]);
  return {
    ...recipe,
    sources: { ...recipe.sources, ...trainingFiles(family) },
    flags: [...recipe.flags!, "-fprofile-use"],
    ...recipe.placing ? { prepare: training, build: guided } : {
      prepare: (folder) => [...training(folder), guided(folder)],
      build: (folder) => linking(tools, [compiled(folder)], programIn(folder)),
    },
  };
}

/** The C++ port: plain, with a switch, built by a profile, or its tuned kin. */
export function cppToolchain(variant?: Switch | "profile-guided" | "tuned"): Toolchain {
  const isTuned = variant === "tuned", isGuided = variant === "profile-guided";
  const switches = variant && !isTuned && !isGuided ? [`-D${variant}`] : [];
  const main = isTuned ? `tuned/${MAIN}` : MAIN;
  return {
    install: "install g++ or clang++, or set CXX",
    isPrecompiled: true,
    async find(command: string[] | undefined = wordsFrom("CXX")): Promise<Recipe | undefined> {
      const candidates = command ? [command] : [["g++"], ["clang++"], ["c++"]];
      const words = candidates.map(locate).find((found) => found);
      if (!words) return undefined;
      // A launcher such as ccache may come before the compiler. Flags come after.
      const [compiler, ownFlags] = splitAtFlags(words);
      const flags = [...wordsFrom("CXXFLAGS") ?? [], ...ownFlags];
      const banner = await probe([...compiler, "--version"]);
      if (banner === undefined) return undefined;
      const family = familyOf(banner);
      if (isTuned) flags.unshift(...await nativeFlags(compiler, flags));
      const name = family ?? basename(compiler.at(-1)!);
      const simple: Recipe = {
        version: [name, versionNumber(banner.replace(/\(.*?\)/, "")), ...flags].join(" "),
        identity: banner,
        flags: inForce(FLAGS, flags),
        sources: isTuned ? SOURCES : PLAIN_SOURCES,
        build: (folder) => [
          ...[...compiler, ...FLAGS, ...switches],
          ...[join(folder, main), "-o", programIn(folder), ...flags],
        ],
        command: (folder, copy) => [programIn(folder, copy)],
      };
      // Other compilers have their own ways to pad a program, and to profile it.
      if (!family) return isGuided ? undefined : simple;

      const tools = { compiler, family, flags };
      const recipe: Recipe = !CAN_PAD || flags.some(isSourceFile) ? simple : {
        ...simple,
        build: (folder) => compiling(tools, folder, main, switches),
        placing: placingOf(tools),
      };
      return isGuided ? profileGuided(recipe, tools) : recipe;
    },
  };
}
