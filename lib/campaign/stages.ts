// The order of a campaign's work. Each stage is planned once the one before has been measured.
import { max, sum } from "simple-statistics";
import { awakeMilliseconds } from "../system/awake.ts";
import { type Budget, DEFAULT_SECONDS, timeLimitOf } from "./budget.ts";
import type { Design } from "./design.ts";
import type { Store } from "./folder/store.ts";
import { expectation } from "./forecast.ts";
import { type ComparisonPlan, isFirstLook } from "./plan.ts";
import { chooseLaunch, isSolver, makesInterval, type Room } from "./priority.ts";
import { cellKey, isEssential, type PlannedLaunch, startedCells } from "./schedule.ts";
import { type PlannedSteps, planSteps, steppedCells, STEPS_SHARE } from "./steps.ts";

/** Even where time has run out, the first look's steps get enough to outlast a JIT's warm-up. */
const LEAST_FIRST_LOOK_STEP_SECONDS = 8;
/** A share of a very short experiment would buy a single step. */
const LEAST_STEP_SECONDS = 1;
/** With no time limit, the steps get this share of the time that the solver's launches took. */
const UNLIMITED_STEPS_SHARE = 0.5;

export interface Stage {
  readonly launches?: readonly PlannedLaunch[];
  /** Under a time limit: those of the launches that fit, each chosen once the one before has ended. */
  readonly inTime?: Iterable<PlannedLaunch>;
  readonly steps?: readonly PlannedSteps[];
}

/** What the stages are planned from. */
interface CampaignState {
  readonly plan: ComparisonPlan;
  readonly design: Design;
  readonly store: Store;
  readonly budget: Budget;
  nextLaunches(fits?: (launch: PlannedLaunch) => boolean): PlannedLaunch[];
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
  const stepsWithin = (seconds: number, cells: Design["cells"] = design.cells): Stage => {
    const options = { design, stored: store.steps, hasBudget: plan.budget !== undefined };
    return {
      steps: planSteps(cells, {
        ...options,
        seconds: Math.max(LEAST_STEP_SECONDS, seconds),
      }),
    };
  };
  if (isFirstLook(plan)) return yield* firstLook(campaign, stepsWithin, elapsed);

  const limit = timeLimitOf(plan, design);
  if (limit !== undefined) return yield* withinLimit(campaign, stepsWithin, STEPS_SHARE * limit);
  for (let launches; (launches = campaign.nextLaunches()).length > 0;) yield { launches };
  const solverSeconds = sum(store.launches.filter(isSolver).map(({ seconds }) => seconds));
  yield stepsWithin(UNLIMITED_STEPS_SHARE * solverSeconds);
}

const secondsOfSteps = ({ steps }: Store): number =>
  sum(steps.map(({ seconds, costs }) => seconds * costs.length));

/** The launches that make intervals, then the solver's steps, and then whatever else fits. */
function* withinLimit(
  campaign: CampaignState,
  stepsWithin: (seconds: number, cells: Design["cells"]) => Stage,
  stepSeconds: number,
): Generator<Stage> {
  const { design, store, budget, plan: { jobs } } = campaign;
  let started = 0;
  const roomNow = (keptBack: number): Room => ({
    jobs,
    seconds: started + budget.spentBefore === 0 ? budget.firstRoom : budget.room - keptBack,
    secondsOf: expectation(design, store.launches),
  });
  function* asTheyFit(
    launches: readonly PlannedLaunch[],
    keptBack: number,
  ): Generator<PlannedLaunch> {
    const waiting = new Set(launches);
    for (let launch; (launch = chooseLaunch([...waiting], roomNow(keptBack)));) {
      waiting.delete(launch);
      started++;
      yield launch;
    }
  }

  const planned = campaign.nextLaunches(), stepped = steppedCells(design.cells, design);
  const keptBack = stepped.length > 0 ? Math.max(0, stepSeconds - secondsOfSteps(store)) : 0;
  yield { launches: planned, inTime: asTheyFit(planned.filter(makesInterval), keptBack) };
  const measured = startedCells(store.rows),
    cells = stepped.filter((one) => measured.has(cellKey(one)));
  yield stepsWithin(Math.min(stepSeconds, secondsOfSteps(store) + budget.room), cells);
  for (let before = -1; started > before;) {
    before = started;
    const { seconds, secondsOf } = roomNow(0);
    const launches = campaign.nextLaunches((launch) => secondsOf(launch) <= seconds);
    yield { launches, inTime: asTheyFit(launches, 0) };
  }
}

/** What makes a whole answer comes first, whatever it takes. The rest follows as far as it fits. */
function* firstLook(
  campaign: CampaignState,
  stepsWithin: (seconds: number) => Stage,
  elapsed: () => number,
): Generator<Stage> {
  const { design, store, plan: { jobs } } = campaign;
  const secondsLeft = (): number => DEFAULT_SECONDS - elapsed();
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
  const share = STEPS_SHARE * DEFAULT_SECONDS;
  const fitting = Math.min(share, secondsOfSteps(store) + secondsLeft());
  const { steps = [] } = stepsWithin(Math.max(LEAST_FIRST_LOOK_STEP_SECONDS, fitting));
  const usualSeconds = share / steppedCells(design.cells, design).length;
  yield { steps: steps.map((planned) => ({ ...planned, usualSeconds })) };
  yield* whileTheyFit(campaign.nextLaunches().filter((one) => !isSolver(one)), 0);
}
