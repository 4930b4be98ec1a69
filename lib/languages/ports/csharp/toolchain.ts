import { join } from "node:path";
import {
  inForce,
  isOlder,
  locate,
  probe,
  type Recipe,
  type Toolchain,
  wordsFrom,
} from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const OLDEST = "8.0";
const FLAGS = ["--configuration=Release"];
/** The cache may lie inside someone's project, and no server should outlive the build. */
const ISOLATION = [
  "--disable-build-servers",
  "-noAutoResponse",
  "-p:ImportDirectoryBuildProps=false",
  "-p:ImportDirectoryBuildTargets=false",
  "-p:ImportDirectoryPackagesProps=false",
];
/** MSBuild takes any other, such as VERSION, PLATFORM or OPTIMIZE, as a setting of the project. */
const PLAIN_VARIABLES = ["PATH", "HOME", "USER", "TMPDIR", "LANG"];
const ENVIRONMENT = {
  DOTNET_NOLOGO: "1",
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "1",
  DOTNET_GENERATE_ASPNET_CERTIFICATE: "false",
  // Otherwise a killed process leaves its sockets in the temporary folder.
  DOTNET_EnableDiagnostics: "0",
  // On one core the runtime waits ten times as long before it optimises, which would look settled.
  DOTNET_TC_DelaySingleProcMultiplier: "1",
};

/** The SDK that `dotnet` chooses in the user's folder, if that will do, or else the newest. */
async function chooseSdk(dotnet: string): Promise<string | undefined> {
  // The newest comes last. Unlike --version, this starts no runtime.
  const installed = (await probe([dotnet, "--list-sdks"]))?.match(/^\d+\.\S+/gm) ?? [];
  const usable = installed.filter((number) => !isOlder(number, OLDEST));
  const chosen = usable.length > 1 ? await probe([dotnet, "--version"], ENVIRONMENT) : undefined;
  return usable.find((number) => chosen?.split(/\s+/).includes(number)) ?? usable.at(-1);
}

export const CSHARP_TOOLCHAIN: Toolchain = {
  install: "install the .NET SDK 8 or later, or set DOTNET",
  hasJit: true,
  // Between two timed waits, it runs code that collects a profile, at a level and slower speed.
  leastWarmUp: 0.9,
  async find(command: string[] = wordsFrom("DOTNET") ?? ["dotnet"]): Promise<Recipe | undefined> {
    const [dotnet, ...flags] = locate(command) ?? [];
    const number = dotnet && await chooseSdk(dotnet);
    if (!number) return undefined;
    return {
      version: [".NET SDK", number, ...flags].join(" "),
      flags: inForce(FLAGS, flags),
      sources: SOURCES,
      build:
        () => [dotnet, "build", "port.csproj", "--output=out", ...FLAGS, ...ISOLATION, ...flags],
      pins: { "global.json": JSON.stringify({ sdk: { version: number, rollForward: "disable" } }) },
      plainVariables: PLAIN_VARIABLES,
      env: ENVIRONMENT,
      command: (folder) => [dotnet, join(folder, "out", "port.dll")],
    };
  },
};
