// Where the data came from: what a paper must say so as not to misstate its instances.
import { listOf } from "../../../render/format.ts";
import type { InputFacts } from "../../results/stored_results.ts";

type Inputs = ReadonlyMap<string, InputFacts>;

/** Each distinct phrase, with the instances that it holds for. */
function phrasesOf(
  inputs: Inputs,
  phraseOf: (facts: InputFacts) => string | undefined,
): [string, string][] {
  return [...Map.groupBy(inputs, ([, facts]) => phraseOf(facts))].flatMap(([phrase, own]) =>
    phrase ? [[phrase, listOf(own.map(([name]) => name), 4)]] : []
  );
}

/** A sentence for the instances that lack what a benchmark uses. */
export function derivedSentences(inputs: Inputs): string[] {
  const lacking = ({ derived }: InputFacts): string =>
    listOf(
      derived.flatMap((part) =>
        part === "loads" ? ["demands", "capacity"] : ["time windows", "service times"]
      ),
    );
  return phrasesOf(inputs, lacking).map(([what, names]) =>
    `BROUTE made up the ${what} for ${names} by a fixed rule, since a benchmark needs them and none were given.`
  );
}

export function inputSentences(inputs: Inputs): string[] {
  const say = (opening: string, field: "distanceRule" | "capacityRule"): string[] =>
    phrasesOf(inputs, (facts) => facts[field]).map(([rule, names]) => {
      const isShared = [...inputs.values()].every((facts) => facts[field] === rule);
      return `${opening} ${rule}${isShared ? "" : `, for ${names}`}.`;
    });
  return [
    ...say("Distances were", "distanceRule"),
    ...say("The capacity was", "capacityRule"),
    ...derivedSentences(inputs),
  ];
}
