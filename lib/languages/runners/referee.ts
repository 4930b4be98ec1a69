// Settles a disagreement about checksums by asking `ts`, and finds the first seed at fault.
import type { SeedRange } from "../../problem/instance.ts";
import { knownChecksum } from "../results/known_checksums.ts";
import type { Mismatch } from "../results/launch.ts";
import { Entrant, type Limits } from "./entrant.ts";
import { type Job, type Runner, seedsInPlay } from "./runner.ts";

export interface Answer {
  readonly entrant: Entrant;
  readonly checksum: bigint;
  /** How many passes over the seeds it is the sum of. */
  readonly times?: number;
}

const isExternal = ({ entrant }: Answer): boolean => entrant.runner.track === "external";

/** The paper's C++ keeps 32 bits of a checksum, so only those are asked of an external. */
function gives(answer: Answer, expected: bigint, mayWrap: boolean = isExternal(answer)): boolean {
  const error = answer.checksum - BigInt(answer.times ?? 1) * expected;
  return (mayWrap ? BigInt.asIntN(32, error) : error) === 0n;
}

/** The last answer must be that of a single pass. */
export function agree(answers: readonly Answer[]): boolean {
  return answers.every((answer) =>
    gives(answer, answers.at(-1)!.checksum, answers.some(isExternal))
  );
}

export class Referee {
  readonly mismatches: Mismatch[] = [];
  readonly #job: Job;
  readonly #limits: Limits;
  readonly #findReference: () => Promise<Runner>;
  #reference: Entrant | undefined;

  constructor(job: Job, limits: Limits, findReference: () => Promise<Runner>) {
    this.#job = job;
    this.#limits = limits;
    this.#findReference = findReference;
  }

  /** Those whose cold pass is wrong. Each keeps its row, by which `verify` judges it too. */
  async judgeColdPasses(entrants: readonly Entrant[]): Promise<Entrant[]> {
    const { benchmark, instance: { name, n, seeds, hash } } = this.#job;
    const answers = entrants.map((entrant) => ({ entrant, checksum: entrant.firstPass.checksum }));
    const known = knownChecksum({ benchmark, instance: name, n, seeds, instanceHash: hash });
    if (known === undefined && agree(answers)) return [];
    const expected = known ?? await this.#expected({ first: 0, count: seeds });
    if (expected === undefined) return [];
    const wrong = answers.filter((one) => !gives(one, expected));
    for (const { entrant } of wrong) {
      // Its own process may be gone, to make room for the next.
      const again = entrant.again();
      await this.#findFirstSeed(again, seeds).finally(() => again.server.close());
    }
    return wrong.map(({ entrant }) => entrant);
  }

  /** Puts those out whose answer is wrong, or all where the reference cannot say. */
  async judgeSlices(answers: readonly Answer[], range: SeedRange): Promise<void> {
    const seeds = seedsInPlay(this.#job);
    const expected = await this.#expected(range);
    for (const answer of answers) {
      if (expected !== undefined && gives(answer, expected)) continue;
      await this.#findFirstSeed(answer.entrant, Math.min(seeds, range.first + range.count));
      const which = `${range.count} seed(s), starting at number ${range.first % seeds}`;
      const verdict = expected === undefined ? "disputed" : "wrong";
      answer.entrant.fail({
        status: "failed",
        cause: `${verdict} checksum on a slice of ${which}`,
      });
    }
  }

  async close(): Promise<void> {
    await this.#reference?.server.close();
  }

  async #expected(range: SeedRange): Promise<bigint | undefined> {
    if (!this.#reference) {
      this.#reference = new Entrant(await this.#findReference(), this.#job, this.#limits);
      await this.#reference.runColdPass();
    }
    return this.#reference.isSound ? (await this.#reference.solve(range))?.checksum : undefined;
  }

  /** A live process is asked seed by seed. A script starts anew each time, so the range is halved. */
  async #findFirstSeed(entrant: Entrant, end: number): Promise<void> {
    const { name: implementation, staysAlive } = entrant.runner;
    for (let first = 0; first < end;) {
      const count = staysAlive ? 1 : Math.ceil((end - first) / 2);
      const checksum = (await entrant.solve({ first, count }))?.checksum;
      const expected = await this.#expected({ first, count });
      if (checksum === undefined || expected === undefined) return;
      if (gives({ entrant, checksum }, expected)) first += count;
      else if (count > 1) end = first + count;
      else {
        this.mismatches.push({
          implementation,
          seed: first,
          found: `${checksum}`,
          expected: `${expected}`,
        });
        return;
      }
    }
  }
}
