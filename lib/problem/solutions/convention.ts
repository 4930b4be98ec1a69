// Settles how routes for a problem are judged, once for `verify`, `solve` and `race`: under which
// distance rule and objective, with how many vehicles, and against which best known cost.
import { quotePath } from "../../base/text/errors.ts";
import { VEHICLE_COUNT } from "../constraints.ts";
import { withVehicleCount } from "../fleet.ts";
import type { ProblemFile, ProblemOptions } from "../formats/problem_file.ts";
import { type BestKnown, bestKnownOf } from "./best_known.ts";
import { compareScores, type Objective } from "./costs.ts";
import type { Solution } from "./judge.ts";
import { chooseRule, type RuleChoice, type RuledProblem, type Witnesses } from "./rule_choice.ts";
import { bestInCatalogue, type Standard } from "./standard.ts";

/** The best known solution. It has the `path` of a file, or else the catalogue's `origin`. */
export type Reference = BestKnown & {
  /** What a sentence calls it. */
  readonly name: string;
  readonly path?: string;
  readonly origin?: string;
};

export interface Recognition {
  readonly set: string;
  readonly name: string;
  /** Names the set, and what it decided besides the rule. */
  readonly words: string;
  /** The number of vehicles, where that is the catalogue's. */
  readonly vehicles?: number;
}

export interface Convention {
  readonly problem: RuledProblem;
  readonly objective: Objective;
  /** Why the rule is this one. It follows the rule's name. */
  readonly reason: string;
  readonly reference?: Reference;
  /** Which standard instance this is, if the catalogue has it. */
  readonly recognition?: Recognition;
  /** What the user should know of the file under this rule. */
  readonly notes: readonly string[];
}

export interface ReadProblem extends ProblemFile {
  readonly options: ProblemOptions;
  /** The catalogue's entries for it. */
  readonly standards: readonly Standard[];
}

type Witness = Solution & { readonly path: string };

const WINDOWS_ADVICE = "results with time windows are often published under --distance dimacs or " +
  "exact, which can change what is late";

/** `asked` is the user's objective, if they gave one. */
export function settleConvention(
  file: ReadProblem,
  witnesses: Witnesses<Witness>,
  asked?: Objective,
): Convention {
  const { standards, options, metrics } = file, { known } = witnesses;
  const usual = usualStandard(file, known, asked), vehicles = unstatedFleet(file);
  const terms = vehicles === undefined ? file.terms : withVehicleCount(file.terms, vehicles);
  const choice = chooseRule({ terms, metrics }, witnesses, usual?.metric),
    { problem } = choice,
    { metric } = problem;
  const isUsual = usual?.metric === metric;
  const objective = asked ?? (isUsual ? usual.objective : "cost");
  const standard = isUsual ? usual : standards.find((one) => one.metric === metric) ?? standards[0];

  const isOpen = !options.distance && !choice.witness && !isUsual && metrics.length > 1;
  const advice = isOpen && problem.windows && !metric.isUnrounded ? [WINDOWS_ADVICE] : [];
  const beside = known && referenceBeside(file, problem, known);
  const reference = standard ? withCatalogue(beside, standard, { problem, objective }) : beside;
  const passedOver = beside && reference?.origin
    ? [
      `the best known solution is taken from the catalogue, since ${beside.name} ${
        beside.caveat ?? "is worse"
      }`,
    ]
    : [];
  const decisions = [
    ...vehicles === undefined ? [] : [", which limits the number of vehicles (see --vehicles)"],
    ...objective === "vehicles" && !asked ? [", in which fewer routes win (see --objective)"] : [],
  ];
  return {
    problem,
    objective,
    reason: reasonFor(choice, file, isUsual ? usual : undefined),
    reference,
    recognition: standard && {
      ...{ set: standard.set, name: standard.name, vehicles },
      words: `the set ${standard.set}${decisions.join("")}`,
    },
    notes: [...file.notes, ...metric.notes, ...advice, ...passedOver],
  };
}

/** The entry whose convention is the default. */
function usualStandard(
  { standards, metrics: [own] }: ReadProblem,
  known?: Witness,
  asked?: Objective,
): Standard | undefined {
  const fitting = standards.filter(({ objective }) => objective === (asked ?? objective));
  // SINTEF's solutions state no cost, and keep to the rule of their instance's format.
  const isSilent = known !== undefined && known.statedCost === undefined;
  return fitting.find(({ metric }) => isSilent && metric === own) ?? fitting[0];
}

/**
 * The number of vehicles that published results keep to, where neither the file nor a flag has one.
 */
function unstatedFleet(
  { standards: [standard], fleetSize, options }: ReadProblem,
): number | undefined {
  const isFree = fleetSize === Infinity && !options.vehicles && !options.ignoresConstraints;
  return isFree && standard?.vehicles < Infinity ? standard.vehicles : undefined;
}

function reasonFor(
  { problem: { metric }, witness, isRight }: RuleChoice<Witness>,
  { options, metrics }: ReadProblem,
  usual?: Standard,
): string {
  if (options.distance) return "as --distance asks";
  if (witness) {
    const how = isRight ? "costs" : "comes nearest to";
    return `the rule under which ${quotePath(witness.path)} ${how} what it states`;
  }
  if (metrics.length === 1) return "the only rule for this file";
  if (usual) return `as the catalogue has it for the set ${usual.set}`;
  return `as the file names ${metric.isUnrounded ? "no" : "this"} rule`;
}

function referenceBeside(file: ReadProblem, problem: RuledProblem, known: Witness): Reference {
  const { metrics, capacityRule, options: { distance, isOpen } } = file,
    { path, statedCost } = known;
  const dropped = file.ignored.filter((name) => name !== VEHICLE_COUNT);
  const best = bestKnownOf(problem, known, { dropped, capacityRule });
  const isInDoubt = statedCost === undefined && (distance || problem.metric !== metrics[0]);
  const doubt = isInDoubt && { caveat: "states no cost, so it may be for another distance rule" };
  const fitsNoRule = !distance && !isOpen && best.cost !== undefined && best.caveat &&
    { caveat: `states the cost ${statedCost}, which fits no distance rule` };
  return { ...doubt, ...best, ...fitsNoRule, name: quotePath(path), path };
}

/**
 * A file beside the instance may be anyone's, so it counts only if it is as good as the
 * catalogue's.
 */
function withCatalogue(
  beside: Reference | undefined,
  standard: Standard,
  { problem, objective }: Pick<Convention, "problem" | "objective">,
): Reference {
  const { name, origin } = standard, best = bestInCatalogue(standard, problem, objective);
  const listed = { ...best, name: `the catalogue's entry for ${name} (${origin})`, origin };
  if (!beside || best.cost === undefined) return beside ?? listed;
  if (beside.cost === undefined) return listed;
  const order = compareScores(beside, best, objective);
  if (order > 0 || (order === 0 && beside.caveat)) return listed;
  return { ...best, ...beside };
}
