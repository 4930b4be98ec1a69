import { dirname, join } from "node:path";
import { linesOf } from "../../../base/system/exit.ts";
import { findProgram } from "../../../base/system/programs.ts";
import { InputError, quote } from "../../../base/text/errors.ts";
import { ask, inForce, locate, probe, type Recipe, type Toolchain } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const FLAGS = [
  // A compiler thread that retires would take its CPU time out of the count of the threads.
  "-XX:-UseDynamicNumberOfCompilerThreads",
  // What -XX:+PrintCompilation and its kin print could land in the middle of an answer.
  "-XX:+DisplayVMOutputToStderr",
];
/** Lines around the reason why a virtual machine did not start. */
const NO_REASON = /^(NOTE: )?Picked up|^Error occurred during init|warning[:\]]|\]\[info *\]/;

async function checkFlags(java: string, flags: readonly string[]): Promise<void> {
  if (flags.length === 0) return;
  const { success, output } = await ask([java, ...FLAGS, ...flags, "-version"]);
  if (success) return;
  const reason = linesOf(output).find((line) => !NO_REASON.test(line)) ?? "it does not start";
  throw new InputError(`Cannot run Java with ${quote(flags.join(" "), 200)}: ${reason}`);
}

function defaultJava(): string[] {
  const home = Deno.env.get("JAVA_HOME");
  return [(home && findProgram(join(home, "bin", "java"))) || "java"];
}

/** The Java port, with a system property for the part that a variant changes. */
export function javaToolchain(variant?: "nestedMatrix" | "staticTours"): Toolchain {
  return {
    install: "install a JDK, version 11 or later, or set JAVA_HOME",
    hasJit: true,
    async find(command: string[] = defaultJava()): Promise<Recipe | undefined> {
      const [java, ...flags] = locate(command) ?? [];
      if (!java) return undefined;
      // The compiler beside the runtime makes classes that this runtime can load.
      const javac = findProgram(join(dirname(Deno.realPathSync(java)), "javac")) ??
        findProgram("javac");
      // Unlike -version, this starts no virtual machine.
      const banner = javac && await probe([java, "-fullversion"]);
      if (!javac || !banner) return undefined;
      const [, vendor = "java", number = "unknown"] = /(\w+) full version "([^"+]*)/.exec(banner) ??
        [];
      await checkFlags(java, flags);
      const switches = variant ? [`-D${variant}=true`] : [];
      return {
        version: [vendor, number, ...flags].join(" "),
        flags: inForce(FLAGS, flags),
        sources: SOURCES,
        // In the C locale the JVM cannot spell an accent, and a colon divides a class path.
        needsPlainPath: true,
        build: (folder) => [
          ...[javac, "-cp", folder],
          ...Object.keys(SOURCES).map((name) => join(folder, name)),
        ],
        command: (folder) => [java, ...FLAGS, ...flags, ...switches, "-cp", folder, "Main"],
      };
    },
  };
}
