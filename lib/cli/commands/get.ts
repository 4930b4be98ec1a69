import { basename, join } from "node:path";
import { linesOf } from "../../base/system/exit.ts";
import { isTaken, readBytes } from "../../base/system/files.ts";
import { InputError, quote, quotePath } from "../../base/text/errors.ts";
import { distinct } from "../../base/text/lists.ts";
import { count } from "../../base/text/text.ts";
import {
  authorsOf,
  faultsIn,
  noteNameOf,
  noteOn,
  outlineOf,
  sizesInWords,
} from "../../problem/sets/description.ts";
import { checkOut } from "../../problem/sets/download.ts";
import { type Member, membersOf } from "../../problem/sets/members.ts";
import { placeFiles, type Placement } from "../../problem/sets/placing.ts";
import { isSameName, sampleOf, sizesIn, type Wish, wishFor } from "../../problem/sets/selection.ts";
import { addressOf, SETS, type StandardSet } from "../../problem/sets/sets.ts";
import { listOf } from "../../render/format.ts";
import { columns } from "../../render/table.ts";
import type { Arguments, Command } from "../arguments.ts";
import { EXIT } from "../exit_status.ts";
import { interruptibly } from "../signals.ts";
import { isInteractive, note, print, printTable, showStatus } from "../terminal.ts";

const MOST_LISTED = 3;

export const get: Command = {
  name: "get",
  summary: "Download standard instances with their best known solutions, or list the sets",
  details: "A whole set goes into a folder of its name, and a single instance into this folder.\n" +
    "Where sets share a name, write SET/INSTANCE. git does the download, which is then kept.",
  operands: "[SET|INSTANCE ...]",
  operandCount: [0, Infinity],
  flags: {
    size: { value: "N|A-B", help: "of a set, take only the instances with that many customers" },
    sample: {
      value: "N",
      help: "take only N of each set, spread over its sizes and classes, and the same every time",
    },
    out: { value: "DIR", help: "put all the files into this folder" },
  },
  example: "broute get Homberger --size 200-400 --sample 12 --out small",

  async run(args: Arguments): Promise<number> {
    const out = args.folder("out"), wishes = args.operands.map(wishFor), filter = readFilter(args);
    const flag = ["size", "sample"].find((name) => args.has(name));
    if (flag && wishes.every(({ instance }) => instance)) {
      throw new InputError(
        `Cannot use --${flag} without a set, as in \`broute get X --${flag} 100\``,
      );
    }
    if (wishes.length === 0) return listSets();

    const parcels: Parcel[] = [];
    const interruption = await interruptibly(async () => {
      for (const wish of wishes) {
        const members = await fetchMembers(wish, filter);
        parcels.push({
          set: wish.set,
          members,
          folder: out ?? (wish.instance ? "." : wish.set.name),
        });
      }
      placeFiles(parcels.flatMap(filesOf));
    });
    showStatus([]);
    if (interruption) throw interruption;
    for (
      const alike of Map.groupBy(parcels, ({ set, folder }) => `${set.name}/${folder}`).values()
    ) {
      announce({ ...alike[0], members: alike.flatMap(({ members }) => members) });
    }
    return EXIT.fine;
  },
};

interface Filter {
  /** In customers. */
  readonly least: number;
  readonly most: number;
  readonly sample: number;
}

/** Instances of one set, and where they go. */
interface Parcel {
  readonly set: StandardSet;
  readonly members: readonly Member[];
  readonly folder: string;
}

function readFilter(args: Arguments): Filter {
  const sample = args.integer("sample", 1, 1_000_000) ?? Infinity, text = args.text("size");
  if (text === undefined) return { least: 0, most: Infinity, sample };
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (Number(from) <= Number(to)) return { least: Number(from), most: Number(to), sample };
  throw new InputError(
    `--size has ${quote(text)}, expected a number of customers or a range, such as 100 or 200-400`,
  );
}

function listSets(): number {
  const rows = SETS.map((set) => {
    const outline = outlineOf(set);
    const convention = [
      distinct(outline.rules.map(({ name }) => name)).join(" or "),
      ...set.isCountFixed
        ? ["fixed fleet"]
        : set.objective === "vehicles"
        ? ["fewest vehicles"]
        : [],
    ];
    const sizes = [String(outline.instances), sizesInWords(outline)];
    return [set.name, set.problem, ...sizes, convention.join(", "), authorsOf(set)];
  });
  printTable({
    columns: columns("set", "problem", "#instances", "#customers", "convention", "cite"),
    rows,
  });
  print();
  print(
    "A convention is how published results are measured. It starts with the rule for distances:",
  );
  print(
    "native is the file's own, dimacs cuts them off after one decimal, exact does not round, and",
  );
  print("thousandths rounds to three decimals. To fetch a set, name it: broute get X");
  return EXIT.fine;
}

async function fetchMembers(
  { set, instance }: Wish,
  { least, most, sample }: Filter,
): Promise<Member[]> {
  const sizes = sizesIn(set), fits = (size: number): boolean => size >= least && size <= most;
  if (!instance && !(set.unlisted ? fits(set.unlisted.size) : sizes.values().some(fits))) {
    throw new InputError(
      `Cannot get ${set.name}: no instance has ${
        distinct([least, most]).join(" to ")
      } customers. ` +
        `They have ${sizesInWords(outlineOf(set))}`,
    );
  }
  const checkout = await checkOut(set, {
    onStart: () => note(`Downloading ${set.name} from ${addressOf(set.source)}`),
    onText(text: string): void {
      if (isInteractive(Deno.stderr)) showStatus(linesOf(text.replaceAll("\r", "\n")).slice(-1));
    },
  });
  const members = membersOf(set, checkout)
    .map((member) => ({ ...member, size: sizes.get(member.name) ?? set.unlisted?.size ?? NaN }));
  if (!instance) return sampleOf(members.filter(({ size }) => fits(size)), sample, set.classes);
  const member = members.find(({ name }) => isSameName(name, instance));
  if (member) return [member];
  throw new InputError(`Cannot get ${quote(instance)}: the set ${set.name} has no such instance`);
}

function filesOf({ set, members, folder }: Parcel): Placement[] {
  const notePath = join(folder, noteNameOf(set));
  return [
    ...members.flatMap(({ name, instance, solution }) => [
      ...solution ? [{ path: join(folder, `${name}.sol`), content: readBytes(solution) }] : [],
      { path: join(folder, basename(instance)), content: readBytes(instance) },
    ]),
    // The user may have added to a note that is there.
    ...isTaken(notePath)
      ? []
      : [{ path: notePath, content: new TextEncoder().encode(noteOn(set)) }],
  ];
}

function announce({ set, members, folder }: Parcel): void {
  const files = distinct(members.map(({ instance }) => basename(instance)));
  const what = files.length > MOST_LISTED ? count(files.length, "instance") : listOf(files);
  const where = folder === "." ? "This folder" : `The folder ${quotePath(folder)}`;
  const solutions = files.length > 1 ? "each with its" : "with its";
  print(`${where} has ${what} of the set ${set.name}, ${solutions} best known solution.`);
  print(
    `Cite ${authorsOf(set)}. ${
      quotePath(join(folder, noteNameOf(set)))
    } has the source and the convention.`,
  );
  const faults = faultsIn(set),
    faulty = distinct(members.map(({ name }) => name)).filter((name) => faults.has(name));
  if (faulty.length === 0) return;
  print(
    `The published solution is wrong or missing for ${
      listOf(faulty, MOST_LISTED)
    }. That note says how.`,
    "yellow",
  );
}
