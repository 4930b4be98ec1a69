import { dirname, join } from "node:path";
import { findProgram } from "../../system/programs.ts";
import { locate, probe, type Recipe, type Toolchain } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

// A compiler thread that retires would take its CPU time out of the count of the threads.
const FLAGS = ["-XX:+IgnoreUnrecognizedVMOptions", "-XX:-UseDynamicNumberOfCompilerThreads"];

function defaultJava(): string[] {
  const home = Deno.env.get("JAVA_HOME");
  return [(home && findProgram(join(home, "bin", "java"))) || "java"];
}

/** The Java port, with a system property for the part that a variant changes. */
export function javaToolchain(variant?: "nestedMatrix" | "staticTours"): Toolchain {
  return {
    install: "install a JDK, version 11 or later, or set JAVA_HOME",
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
      const switches = variant ? [`-D${variant}=true`] : [];
      return {
        version: [vendor, number, ...flags].join(" "),
        flags: FLAGS.join(" "),
        sources: SOURCES,
        // In the C locale the JVM cannot spell an accent, and a colon divides a class path.
        needsPlainPath: true,
        build: [javac, ...Object.keys(SOURCES)],
        command: (folder) => [java, ...FLAGS, ...flags, ...switches, "-cp", folder, "Main"],
      };
    },
  };
}
