// A result folder may come from anyone, so its judge's command is run only if this user has typed it.
import { isRemembered, remember } from "../../../base/system/cache.ts";
import type { Judge } from "../results.ts";

const factOf = ({ command, workingFolder }: Judge): string =>
  JSON.stringify(["judge", command, workingFolder]);

export function trustJudge(judge: Judge): void {
  remember(factOf(judge));
}

export function isTrustedJudge(judge: Judge): boolean {
  return isRemembered(factOf(judge));
}
