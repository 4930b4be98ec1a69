// Every command, under the question that it answers. Each is loaded only when it is wanted.
import type { Command } from "./arguments.ts";

type Loader = () => Promise<Command>;

export const COMMAND_GROUPS: Readonly<Record<string, Readonly<Record<string, Loader>>>> = {
  "Are my routes right, and is my solver better? Start with: broute verify INSTANCE SOLUTION": {
    get: async () => (await import("./commands/get.ts")).get,
    verify: async () => (await import("./commands/verify.ts")).verify,
    solve: async () => (await import("./commands/solve.ts")).solve,
    race: async () => (await import("./commands/race.ts")).race,
  },
  "What does a programming language cost on this machine? Start with: broute compare": {
    compare: async () => (await import("./commands/compare.ts")).compare,
    run: async () => (await import("./commands/run.ts")).run,
    diff: async () => (await import("./commands/diff.ts")).diff,
    list: async () => (await import("./commands/list.ts")).list,
    init: async () => (await import("./commands/init.ts")).init,
    generate: async () => (await import("./commands/generate.ts")).generate,
    import: async () => (await import("./commands/import.ts")).importFile,
  },
  "For the stored results of either": {
    report: async () => (await import("./commands/report.ts")).report,
    check: async () => (await import("./commands/check.ts")).check,
  },
};

export const COMMANDS: ReadonlyMap<string, Loader> = new Map(
  Object.values(COMMAND_GROUPS).flatMap((group) => Object.entries(group)),
);
