// The usual iteration.
import { dropUnprofitable, inviteLeftOut } from "./constraints/prizes";
import { dropEmptyTrips, offerTrips } from "./constraints/trips";
import { crossGaps } from "./crossing";
import { Feature, has } from "./features";
import { removed } from "./iteration";
import { current, working } from "./journal";
import { orderRemoved } from "./order";
import { valueOf } from "./prices";
import { seldom } from "./random";
import { Stop } from "./records";
import { firstReach, Outcome, Reach, serve } from "./recreate";
import { ruin } from "./ruin";
import { refitVehicles, shakeVehicle } from "./vehicle_changes";

/**
 * A recreate is given up once it is too dear. But another vehicle, say, could still make it cheap, so
 * one in so many goes on to its end. With prizes all do, since each customer may then lower the cost.
 */
const PATIENCE: i32 = 10;

/**
 * Gives whether the change is to be kept: whether it raises the value by no more than `allowance`.
 * `tolerated` is the most excess that one step may add.
 */
export function ruinAndRecreate(
  centre: Stop,
  isScattered: bool,
  allowance: f64,
  tolerated: f64,
): bool {
  const most = valueOf(current()) + allowance;
  if (!ruin(centre, isScattered)) return false;
  if (!crossGaps(most - valueOf(working()), tolerated) || !shakeVehicle()) return false;
  offerTrips();
  inviteLeftOut(centre);
  orderRemoved();
  const isPatient = has(Feature.Prizes) || seldom(PATIENCE);
  for (let i = 0, reach = firstReach(); i < removed().length; i++, reach = Reach.Near) {
    const budget = isPatient ? Infinity : most - working().cost - working().excessCost;
    if (serve(removed().at(i), reach, tolerated, budget) != Outcome.Done) return false;
  }
  dropEmptyTrips();
  return dropUnprofitable() && refitVehicles(most) && valueOf(working()) <= most;
}
