// What is said of a set: in the list of all, and in the note that lies among its files.
import { citedName } from "../../base/text/citation.ts";
import { distinct, greatest, least } from "../../base/text/lists.ts";
import { count } from "../../base/text/text.ts";
import { FAULTY_SOLUTIONS, RULES } from "./catalogue.generated.ts";
import { entries } from "./catalogue.ts";
import { pageOf, type StandardSet } from "./sets.ts";

export interface Outline {
  readonly instances: number;
  /** In customers. */
  readonly smallest: number;
  readonly largest: number;
  readonly rules: readonly typeof RULES[number][];
}

export function outlineOf(set: StandardSet): Outline {
  if (set.unlisted) {
    const { count: instances, size } = set.unlisted;
    return { instances, smallest: size, largest: size, rules: [RULES[0]] };
  }
  const own = entries().filter((one) => one.set === set), sizes = own.map(({ size }) => size);
  const rules = distinct(own.map(({ rule }) => rule));
  return { instances: own.length, smallest: least(sizes), largest: greatest(sizes), rules };
}

export function sizesInWords({ smallest, largest }: Outline): string {
  return distinct([smallest, largest]).join(" to ");
}

export function authorsOf({ papers }: StandardSet): string {
  return papers.map(citedName).join(" and ");
}

/** Why a published solution is wrong or missing, by the name of its instance. */
export function faultsIn({ name }: StandardSet): ReadonlyMap<string, string> {
  return new Map(Object.entries(FAULTY_SOLUTIONS[name] ?? {}));
}

export const noteNameOf = ({ name }: StandardSet): string => `README-${name}.md`;

/** It speaks of the whole set, so that it stays true whichever instances are added beside it. */
export function noteOn(set: StandardSet): string {
  const outline = outlineOf(set), faults = [...faultsIn(set)];
  const paragraphs = [
    `# The set ${set.name}`,
    `The whole set has ${count(outline.instances, "instance")} of ${
      sizesInWords(outline)
    } customers, ` +
    `with ${set.problem}.\nBeside each instance is its best known solution, ending in .sol.`,
    "## Source",
    `${pageOf(set)}\nThat commit is of ${set.source.date}, so better solutions may be known today.`,
    "## Convention",
    [
      ...outline.rules.map(({ name, words }, _, all) =>
        `- ${
          all.length > 1 ? "In some instances, distances" : "Distances"
        } are ${words} (\`--distance ${name}\`).`
      ),
      set.objective === "vehicles"
        ? "- Fewer routes win, and the cost only breaks ties (`--objective vehicles`)."
        : "- The least cost wins.",
      ...set.isCountFixed
        ? ["- Results use as many vehicles as the number after the k in a name."]
        : [],
    ].join("\n"),
    "## Cite",
    set.papers.map(({ authors, year, title, fields }) =>
      `- ${authors.join("; ")} (${year}). ${title.replace(/[{}]/g, "")}. ${
        Object.values(fields)[0]
      }.`
    ).join("\n"),
    ...faults.length === 0 ? [] : [
      "## Published solutions that are wrong or missing",
      faults.map(([name, fault]) => `- ${name}.sol: ${fault}.`).join("\n"),
    ],
  ];
  return `${paragraphs.join("\n\n")}\n`;
}
