import { join } from "node:path";
import { isOlder, locate, probe, type Recipe, type Toolchain, wordsFrom } from "../toolchain.ts";
import { SOURCES } from "./sources.generated.ts";

const OLDEST = "8.0";
const BUILD = [
  ...["build", "port.csproj", "--configuration=Release", "--output=out", "--disable-build-servers"],
  // The cache may lie inside someone's project.
  ...["-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false"],
];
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

export const CSHARP_TOOLCHAIN: Toolchain = {
  install: "install the .NET SDK 8 or later, or set DOTNET",
  // Between two timed waits, it runs code that collects a profile, at a level and slower speed.
  leastWarmUp: 0.9,
  async find(command: string[] = wordsFrom("DOTNET") ?? ["dotnet"]): Promise<Recipe | undefined> {
    const [dotnet, ...flags] = locate(command) ?? [];
    // The newest comes last, and is the one that builds. Unlike --version, this starts no runtime.
    const number = (dotnet && await probe([dotnet, "--list-sdks"]))?.match(/^\d+\.\S+/gm)?.at(-1);
    if (!number || isOlder(number, OLDEST)) return undefined;
    return {
      version: [".NET SDK", number, ...flags].join(" "),
      flags: "--configuration=Release",
      sources: SOURCES,
      build: [dotnet, ...BUILD, ...flags],
      env: ENVIRONMENT,
      command: (folder) => [dotnet, join(folder, "out", "port.dll")],
    };
  },
};
