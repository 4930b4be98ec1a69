import { loadCopy } from "../instances.ts";
import type { RaceDesign, RaceInstance } from "../results.ts";
import { OwnReferee } from "./own_referee.ts";
import type { Referee } from "./referee.ts";
import { UserReferee } from "./user_referee.ts";

export function refereeOf(
  { judge, objective }: RaceDesign,
  instance: RaceInstance,
  folder: string,
): Referee {
  return judge
    ? new UserReferee(judge, instance, folder)
    : new OwnReferee(loadCopy(folder, instance), objective);
}
