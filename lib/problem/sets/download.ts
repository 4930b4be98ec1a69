// Has git fetch a set into the cache: one commit, and of that only the set's folders.
import { join } from "node:path";
import { BuildError, buildOnce, digest, isBuilt } from "../../base/system/cache.ts";
import { writeWhole } from "../../base/system/files.ts";
import { findProgram } from "../../base/system/programs.ts";
import { scratchFolder } from "../../base/system/scratch.ts";
import { InputError } from "../../base/text/errors.ts";
import { addressOf, pageOf, type StandardSet } from "./sets.ts";

/** A git hook sets these, and they would turn git to the user's own repository. */
const OTHER_REPOSITORY = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|(ALTERNATE_)?OBJECT_\w+)$/;
/** The files must arrive byte for byte, and a connection that has stalled must end. */
const SETTINGS = [
  "core.autocrlf=false",
  "core.attributesFile=/dev/null",
  "core.hooksPath=/dev/null",
  "core.sparseCheckout=true",
  "core.sparseCheckoutCone=false",
  "advice.detachedHead=false",
  "http.lowSpeedLimit=100",
  "http.lowSpeedTime=60",
].flatMap((setting) => ["-c", setting]);

export interface Progress {
  /** Not called for a set that is in the cache. */
  onStart(): void;
  /** Gets what git says as it works. */
  onText(text: string): void;
}

/** In the form of .gitignore. An instance folder's own folders hold other sets. */
function patternsOf({ folders, solutionFolder, recordTable }: StandardSet): string[] {
  const whole = [solutionFolder, recordTable].filter((path) => path !== undefined);
  return [...folders.map((folder) => `/${folder}/*.*`), ...whole.map((path) => `/${path}`)];
}

/** Gives the folder that holds the set's part of its source. */
export async function checkOut(set: StandardSet, { onStart, onText }: Progress): Promise<string> {
  const { name, source } = set, patterns = patternsOf(set);
  const key = `set-${name}-${digest([source.commit, ...patterns].join("\n"))}`;
  const refusal = (cause: string): InputError =>
    new InputError(
      `Cannot get ${name}: ${cause}. You can fetch its files by hand at ${pageOf(set)}`,
    );
  if (!isBuilt(key)) {
    if (!findProgram("git")) throw refusal("that needs git, which is not installed");
    onStart();
  }
  const commands = (folder: string): string[][] => {
    const repository = join(scratchFolder(), key), template = `${repository}-template`;
    Deno.mkdirSync(join(template, "info"), { recursive: true });
    writeWhole(join(template, "info", "sparse-checkout"), `${patterns.join("\n")}\n`);
    return [
      ["init", "--quiet", "--object-format=sha1", `--template=${template}`],
      ["remote", "add", "origin", addressOf(source)],
      ["fetch", "--progress", "--depth=1", "--filter=blob:none", "origin", source.commit],
      ["checkout", "--progress", source.commit],
    ].map((
      words,
    ) => ["git", ...SETTINGS, `--git-dir=${repository}`, `--work-tree=${folder}`, ...words]);
  };
  try {
    const env = { GIT_TERMINAL_PROMPT: "0" };
    return await buildOnce(key, {}, {
      commands,
      env,
      hidden: OTHER_REPOSITORY,
      onErrorText: onText,
    });
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    throw refusal(`git failed with ${error.message.replace(/\.$/, "")}`);
  }
}
