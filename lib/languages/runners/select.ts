// Works out which implementations a command line asks for.
import { InputError, quote } from "../../base/text/errors.ts";
import { unknownName } from "../../base/text/suggest.ts";
import { DIFFERENT_WORK } from "../results/rows.ts";
import { findBuiltIn } from "./built_in.ts";
import { findExternals } from "./external.ts";
import { findImplementation, type Implementation, IMPLEMENTATIONS } from "./implementations.ts";
import type { Runner } from "./runner.ts";

export interface Selection {
  /** Names, `NAME@COMMAND`, or `all`. With none, the main implementation of each language. */
  readonly requests?: readonly string[];
  readonly externalFolders: readonly string[];
  /** The names of the externals that are meant to give other answers. */
  readonly differentWork?: readonly string[];
  /** Whether the default leaves out the main ones that stand apart. */
  readonly isOnePerLanguage?: boolean;
  readonly onSkip: (note: string) => void;
}

/** The runners, in the order asked for. Externals come last unless some are named. */
export async function selectRunners(
  { requests, externalFolders, differentWork = [], isOnePerLanguage, onSkip }: Selection,
): Promise<Runner[]> {
  const externals = markDifferent(findExternals(externalFolders), differentWork);
  const resolveRequest = async (request: string): Promise<Runner[]> => {
    if (request.toLowerCase() === "all") {
      return [...await available(IMPLEMENTATIONS.map((one) => [one]), onSkip), ...externals];
    }
    const namesake = externals.find(({ name }) =>
      name.toLowerCase() === `${request}-external`.toLowerCase()
    );
    if (namesake && !requests!.includes(namesake.name)) {
      onSkip(
        `${request} is the built-in implementation. The external one of that name is ${namesake.name}`,
      );
    }
    return [externals.find(({ name }) => name === request) ?? await required(request, externals)];
  };
  const runners = requests
    ? (await Promise.all(requests.map(resolveRequest))).flat()
    : await available(mainCandidates(isOnePerLanguage), onSkip);
  if (!runners.some((runner) => externals.includes(runner))) runners.push(...externals);
  return [...new Map(runners.map((runner) => [runner.name, runner])).values()];
}

function markDifferent(externals: readonly Runner[], wanted: readonly string[]): Runner[] {
  const names = externals.map(({ name }) => name);
  const stray = wanted.find((name) => !names.includes(name));
  if (stray !== undefined) {
    const known = names.length > 0
      ? `expected ${names.join(" or ")}`
      : "and there is no --external";
    throw new InputError(
      `Cannot mark ${
        quote(stray, 200)
      } as different work: it is not an external implementation, ${known}`,
    );
  }
  return externals.map((one) =>
    wanted.includes(one.name) ? { ...one, track: DIFFERENT_WORK } : one
  );
}

function mainCandidates(isOnePerLanguage: boolean = false): Implementation[][] {
  const mains = IMPLEMENTATIONS.filter(({ isMain, standsApart }) =>
    isMain && !(standsApart && isOnePerLanguage)
  );
  const placeOf = ({ name, language, track, standsApart }: Implementation): string =>
    standsApart ? name : language + track;
  return [...Map.groupBy(mains, placeOf).values()];
}

/** The first available implementation of each group. */
async function available(
  groups: Implementation[][],
  onSkip: Selection["onSkip"],
): Promise<Runner[]> {
  const found = await Promise.all(
    groups.map((group) => Promise.all(group.map(({ name }) => findBuiltIn(name)))),
  );
  const missing = groups.filter((_, i) => !found[i].some(Boolean)).map((group) => group.at(-1)!);
  for (const [install, skipped] of Map.groupBy(missing, ({ toolchain }) => toolchain.install)) {
    onSkip(`Skipping ${skipped.map(({ name }) => name).join(", ")}: ${install}`);
  }
  return found.flatMap((runners) => runners.find(Boolean) ?? []);
}

async function required(request: string, externals: readonly Runner[]): Promise<Runner> {
  const implementation = findImplementation(request);
  if (!implementation) {
    const names = [...IMPLEMENTATIONS, ...externals].map(({ name }) => name);
    throw unknownName("implementation", request.split("@")[0], [...names, "all"]);
  }
  const runner = await findBuiltIn(request);
  if (runner) return runner;
  const advice = request.includes("@")
    ? "check the command after @"
    : implementation.toolchain.install;
  throw new InputError(`Cannot run ${quote(request, 200)}: its toolchain is missing: ${advice}`);
}
