// The order of a campaign's work. Each stage is planned once the one before has been measured.
import { max, sum } from "simple-statistics";
import { groupOf } from "../benchmarks/benchmarks.ts";
import { awakeMilliseconds } from "../system/awake.ts";
import { secondsFor } from "./budget.ts";
import type { Design } from "./design.ts";
import type { Store } from "./folder/store.ts";
import { type ComparisonPlan, isFirstLook, isOpen } from "./plan.ts";
import { isEssential, type PlannedLaunch } from "./schedule.ts";
import { type PlannedSteps, planSteps, steppedCells, STEPS_SHARE } from "./steps.ts";

/** The first look has 6 minutes. The rest of them is for the report, and for a forecast that errs. */
const FIRST_LOOK_SECONDS = 335;
/** Even where time has run out, the first look's steps get enough to outlast a JIT's warm-up. */
const LEAST_FIRST_LOOK_STEP_SECONDS = 8;
/** A share of a very short experiment would buy a single step. */
const LEAST_STEP_SECONDS = 1;
/** With no time limit, the steps get this share of the time that the solver's launches took. */
const UNLIMITED_STEPS_SHARE = 0.5;

const isSolver = ({ benchmark }: { benchmark: string }): boolean => groupOf(benchmark) === "solver";

export interface Stage {
  readonly launches?: readonly PlannedLaunch[];
  readonly steps?: readonly PlannedSteps[];
}

/** What the stages are planned from. */
interface CampaignState {
  readonly plan: ComparisonPlan;
  readonly design: Design;
  readonly store: Store;
  nextLaunches(): PlannedLaunch[];
}

/** For a campaign with no launch left. */
export function hasStepsToTake(campaign: CampaignState): boolean {
  return [...stagesOf(campaign)].some(({ steps }) => steps?.length);
}

/** `elapsed` gives the seconds since the command began. */
export function* stagesOf(
  campaign: CampaignState,
  elapsed: () => number = () => awakeMilliseconds() / 1000,
): Generator<Stage> {
  const { plan, design, store } = campaign;
  const stepsWithin = (seconds: number): Stage => {
    const options = { design, stored: store.steps, hasBudget: plan.budget !== undefined };
    return {
      steps: planSteps(design.cells, {
        ...options,
        seconds: Math.max(LEAST_STEP_SECONDS, seconds),
      }),
    };
  };
  if (isFirstLook(plan)) return yield* firstLook(campaign, stepsWithin, elapsed);

  // Under a time limit the launches may use up all that is left, so the steps go first.
  const limit = isOpen(plan) ? secondsFor(plan, design) : plan.budget;
  if (limit !== undefined) yield stepsWithin(STEPS_SHARE * limit);
  for (let launches; (launches = campaign.nextLaunches()).length > 0;) yield { launches };
  if (limit === undefined) {
    const solverSeconds = sum(store.launches.filter(isSolver).map(({ seconds }) => seconds));
    yield stepsWithin(UNLIMITED_STEPS_SHARE * solverSeconds);
  }
}

/** What makes a whole answer comes first, whatever it takes. The rest follows as far as it fits. */
function* firstLook(
  campaign: CampaignState,
  stepsWithin: (seconds: number) => Stage,
  elapsed: () => number,
): Generator<Stage> {
  const { design, store, plan: { jobs } } = campaign;
  const secondsLeft = (): number => FIRST_LOOK_SECONDS - elapsed();
  function* whileTheyFit(launches: readonly PlannedLaunch[], keptBack: number): Generator<Stage> {
    for (let next = 0; next < launches.length; next += jobs) {
      const batch = launches.slice(next, next + jobs);
      const alike = store.launches.filter((one) =>
        batch.some(({ benchmark }) => benchmark === one.benchmark)
      );
      if (max([0, ...alike.map(({ seconds }) => seconds)]) < secondsLeft() - keptBack) {
        yield { launches: batch };
      }
    }
  }

  yield { launches: campaign.nextLaunches().filter((one) => isEssential(design, one)) };
  yield* whileTheyFit(campaign.nextLaunches().filter(isSolver), LEAST_FIRST_LOOK_STEP_SECONDS);
  const share = STEPS_SHARE * FIRST_LOOK_SECONDS;
  const before = sum(store.steps.map(({ seconds, costs }) => seconds * costs.length));
  const fitting = Math.min(share, before + secondsLeft());
  const { steps = [] } = stepsWithin(Math.max(LEAST_FIRST_LOOK_STEP_SECONDS, fitting));
  const usualSeconds = share / steppedCells(design.cells, design).length;
  yield { steps: steps.map((planned) => ({ ...planned, usualSeconds })) };
  yield* whileTheyFit(campaign.nextLaunches().filter((one) => !isSolver(one)), 0);
}
