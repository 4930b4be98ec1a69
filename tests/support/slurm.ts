import { succeed, until } from "./cli.ts";

// Only the cluster that .ci/slurm starts is used, and never one that the machine belongs to.
const CONFIGURATION = Deno.env.get("BROUTE_TEST_SLURM_CONF") ?? "";

export const SLURM = { "a test Slurm (.ci/slurm)": CONFIGURATION !== "" };
export const SLURM_ENV = { SLURM_CONF: CONFIGURATION };

export function untilQueueIsEmpty(cluster = "near") {
  const isEmpty = async () =>
    !(await succeed(["squeue", "-h", "-M", cluster], { env: SLURM_ENV })).stdout;
  return until("the queue is empty", isEmpty);
}
