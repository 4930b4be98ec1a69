// Keeps what it takes to debug a run: its standard error, its input, and a script that repeats it.
import { cpSync } from "node:fs";
import { extname, join } from "node:path";
import { digest } from "../../base/system/cache.ts";
import { accessing, appendLines, makeFolder, writeWhole } from "../../base/system/files.ts";
import { shellWord } from "../../base/system/programs.ts";
import type { LiveTranscript } from "../runners/protocol.ts";
import type { Transcript } from "../runners/runner.ts";

const SHOWN_LINES = 20;
/** Of what a sound run prints, this much is logged. */
const LOGGED_CHARACTERS = 100_000;

export interface Run {
  readonly implementation: string;
  readonly benchmark: string;
  readonly instance: string;
}

const fileName = (name: string): string => name.replace(/[^\w+=-]/g, "_").slice(0, 60);

/** For a command with no result folder: a temporary one that stays, made when first asked for. */
export function evidenceFolder(): () => string {
  let folder: string | undefined;
  return () => folder ??= Deno.makeTempDirSync({ prefix: "broute-evidence-" });
}

export class Evidence {
  /** Only the first of a kind is shown. */
  readonly #shown = new Set<string>();

  constructor(readonly folder: () => string, readonly onNote: (note: string) => void) {}

  /** With a `seed`, the script asks a live process for that one alone. */
  keepFailure(run: Run, transcript: Transcript, seed?: number): void {
    const { implementation, benchmark, instance } = run;
    const name = [
      fileName(implementation),
      benchmark,
      digest(`${implementation} ${instance}`).slice(0, 6),
    ].join("-");
    const folder = join(this.folder(), "debug", name), input = `input${extname(transcript.input)}`;
    const requests = transcript.requests &&
      (seed === undefined ? transcript.requests : [`${seed} 1`]);
    makeFolder(folder);
    accessing(
      "write",
      folder,
      () => cpSync(transcript.input, join(folder, input), { recursive: true }),
    );
    writeWhole(join(folder, "stderr.txt"), transcript.stderr);
    if (requests) writeWhole(join(folder, "requests.txt"), `${requests.join("\n")}\n`);
    writeWhole(join(folder, "repeat.sh"), repeatScript(transcript, input));
    if (!this.#isFirst(`${implementation} ${benchmark}`)) return;

    const lines = transcript.stderr.split("\n").filter((line) => line.trim() !== "");
    if (lines.length > 0 && this.#isFirst(transcript.stderr)) {
      const part = lines.length > SHOWN_LINES
        ? `, of which these are the last ${SHOWN_LINES} lines`
        : "";
      this.onNote(`${implementation} wrote to standard error${part}:`);
      for (const line of lines.slice(-SHOWN_LINES)) this.onNote(`  ${line.slice(0, 300)}`);
    }
    this.onNote(
      `To repeat ${benchmark} of ${implementation} on ${instance}: sh ${
        shellWord(join(folder, "repeat.sh"))
      }`,
    );
  }

  /** Saves what a run that went well said: an external's standard error, or a runtime's log. */
  log({ implementation, benchmark, instance }: Run, transcript: LiveTranscript): void {
    const { stderr, isBuiltIn, hasRuntimeLog } = transcript;
    if (stderr.trim() === "" || (isBuiltIn && !hasRuntimeLog)) return;
    const folder = join(this.folder(), "debug"),
      path = join(folder, `${fileName(implementation)}.log`);
    makeFolder(folder);
    appendLines(
      path,
      `== ${benchmark} on ${instance}\n${stderr.slice(0, LOGGED_CHARACTERS).trimEnd()}\n`,
    );
    if (this.#isFirst(path)) {
      const where = hasRuntimeLog ? "besides its answers" : "to standard error";
      this.onNote(`What ${implementation} writes ${where} is kept in ${path}`);
    }
  }

  #isFirst(kind: string): boolean {
    return this.#shown.size < this.#shown.add(kind).size;
  }
}

function repeatScript(
  { command, cwd, env = {}, input, requests }: Transcript,
  kept: string,
): string {
  const words = command.map((word) => word === input ? `"$here/${kept}"` : shellWord(word));
  return [
    'here=$(cd "$(dirname "$0")" && pwd)',
    ...cwd ? [`cd ${shellWord(cwd)} || exit`] : [],
    ...Object.entries(env).map(([name, value]) => `export ${name}=${shellWord(value)}`),
    `${words.join(" ")}${requests ? ' <"$here/requests.txt"' : ""}\n`,
  ].join("\n");
}
