// The factor that converts a time limit from one machine to another, in words and as a table.
import { distinct } from "../../../base/text/lists.ts";
import { formatNumber, listOf } from "../../../render/format.ts";
import { columns, type Table } from "../../../render/table.ts";
import type { Conversion, Factor } from "../../analysis/conversion.ts";
import type { ResultSet } from "../../analysis/result_set.ts";
import { joinNotes } from "../labels.ts";
import { usualName } from "../names.ts";
import { formatRange, rangeIn, rangeInWords } from "./wording.ts";

const EXAMPLE_SECONDS = 60;

/** The first sentence has the factor, and the rest say how far to trust it. */
export function sentencesOn({ from, to, factors }: Conversion): string[] {
  const [here, there] = [from, to].map(({ stored }) => stored.label);
  if (factors.length === 0) {
    return [
      `No time limit can be converted from ${here} to ${there}, since no implementation ran the ` +
      "same benchmark on the same instance and seeds in both.",
      "Run the same broute compare command on both machines.",
    ];
  }
  const [quoted] = factors, { factor, parts, tools } = quoted;
  const name = usualName(quoted.implementation, from);
  const byFactor = factors.toSorted((a, b) => a.factor - b.factor);
  const [least, greatest] = [byFactor[0], byFactor.at(-1)!].map((one) =>
    `${formatNumber(one.factor)} for ${usualName(one.implementation, from)}`
  );
  const cold = coldBenchmarks(quoted);
  return [
    `To convert a time limit from ${here} to ${there}, multiply it by ${formatNumber(factor)}: ` +
    `${EXAMPLE_SECONDS} s on ${here} does the work of ${
      formatNumber(EXAMPLE_SECONDS * factor)
    } s on ${there}.`,
    `That factor compares the CPU times of ${name} on the same instances and seeds. ` +
    (parts.length > 1
      ? `Over ${parts.length} benchmarks, it goes ${rangeInWords(rangeIn(parts))}.`
      : `It is from ${parts[0].benchmark} alone, and other work may give another.`),
    factors.length > 1 &&
    `Over the ${factors.length} implementations that both ran, it goes from ${least} to ${greatest}.`,
    cold.length > 0 &&
    `${
      cold.length < parts.length ? `On ${listOf(cold, Infinity)}, the` : "The"
    } times are from a program's first pass over the seeds, so they include any warm-up.`,
    tools[0] !== tools[1] &&
    `The versions of ${name} differ, so the factor is not the machines' alone: ` +
      `${tools[0] || "an unknown one"} on ${here}, and ${
        tools[1] || "an unknown one"
      } on ${there}.`,
    isOneMachine(from, to)
      ? "Both sets name the same host and CPU, so the factor may show only noise or a change of software."
      : "The factor also includes how busy each machine was, so measure while both are quiet.",
  ].filter((sentence) => typeof sentence === "string");
}

function coldBenchmarks({ parts }: Factor): string[] {
  return parts.filter(({ isCold }) => isCold).map(({ benchmark }) => benchmark);
}

function isOneMachine(...sets: ResultSet[]): boolean {
  const machines = sets.map(({ stored }) => stored.machines.map(({ host, cpu }) => host + cpu));
  return machines.every(({ length }) => length > 0) && distinct(machines.flat()).length === 1;
}

/** A row for each implementation that the two share. */
export function conversionTable({ from, factors }: Conversion): Table {
  const rows = factors.map((one) => {
    const { implementation, factor, parts, tools } = one, cold = coldBenchmarks(one);
    return [
      usualName(implementation, from),
      formatNumber(factor),
      formatRange(rangeIn(parts)),
      joinNotes(
        `on ${listOf(parts.map(({ benchmark }) => benchmark), Infinity)}`,
        cold.length > 0 &&
          `cold passes${cold.length < parts.length ? ` for ${listOf(cold, Infinity)}` : ""}`,
        tools[0] !== tools[1] && "the versions differ",
      ),
    ];
  });
  return { columns: columns("implementation", "#factor", "#benchmark range", "notes"), rows };
}
