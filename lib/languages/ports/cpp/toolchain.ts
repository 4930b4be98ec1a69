import { join } from "node:path";
import {
  ASSEMBLY_FILE,
  CAN_PAD,
  linkedCopies,
  PLACE_SCRIPT,
  type Placing,
  programIn,
  SHIFTED_FILE,
} from "../placement.ts";
import { inForce, probe, type Recipe, type Toolchain } from "../toolchain.ts";
import { type Compiler, CPP_FLAGS, findCompiler } from "./compiler.ts";
import { SOURCES } from "./sources.generated.ts";
import { profileFlag, TRAIN_SCRIPT, TRAINER, trainingFiles } from "./training.ts";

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

type Tools = Required<Pick<Compiler, "compiler" | "family" | "flags">>;

const isSourceFile = (flag: string): boolean => /^[^-].*\.(c|cc|cpp|cxx)$/.test(flag);

/** The user's flags go to both compiling and linking, and clang would object to those of the other. */
function driverOf({ compiler, family }: Tools): string[] {
  return [...compiler, ...CPP_FLAGS, ...family === "clang++" ? ["-Qunused-arguments"] : []];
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
    async find(command?: string[]): Promise<Recipe | undefined> {
      const found = await findCompiler(command);
      if (!found) return undefined;
      const { compiler, family, flags, release, banner } = found;
      if (isTuned) flags.unshift(...await nativeFlags(compiler, flags));
      const simple: Recipe = {
        version: [release, ...flags].join(" "),
        identity: banner,
        flags: inForce(CPP_FLAGS, flags),
        sources: isTuned ? SOURCES : PLAIN_SOURCES,
        build: (folder) => [
          ...[...compiler, ...CPP_FLAGS, ...switches],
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
