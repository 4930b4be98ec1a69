// The usual names of the columns that stand beside a table's coordinates.
import { wordsOf } from "../column_names.ts";

/** Words that qualify a name and leave its meaning, as in `customer_demand_kg`. */
const FILLER =
  /^(cust|customer|client|node|stop|location|kgs?|t|tons?|tonnes?|lbs?|l|m|units?|pallets?|in|s|secs?|seconds|mins|minutes|h|hrs?|hours)$/;
const WINDOW = "(tw|(time|delivery)?window|time)";
const endOfWindow = (ends: string): RegExp =>
  new RegExp(`^(${WINDOW}(${ends})|(${ends})${WINDOW})(min)?$`);

/** For each meaning, patterns from the plainest. The first that any column matches counts. */
const NAMES = {
  demands: [
    /^demands?$/,
    /^demand|demands?$/,
    /^(dem|q|(order)?(qty|quantity)|load|deliver(y|ies))$/,
  ],
  capacity: [/^(vehicles?|truck|max)?(capacity|cap)$/],
  open: [
    endOfWindow("start|begin|open|from|early|earliest|min|lower|a"),
    /^(ready|earliest|early|open(s|ing)?)(time|date|start|arrival)*(min)?$/,
  ],
  close: [
    endOfWindow("end|finish|close|to|until|late|latest|max|upper|b"),
    /^(due|latest|late|clos(es?|ing)|deadline)(time|date|start|arrival)*(min)?$/,
  ],
  service: [/^(service|serv|svc)(times?|duration)(min)?$/, /^service(min)?$/],
  isDepot: [/^(is)?depot(flag)?$/],
  kind: [/^(point|site|place|vertex)?(type|kind|role|category)$/],
  label: [
    /^(|(point|site|place|vertex|string)?(id|no|nr|num|number|name)|label|index|idx|unnamed|city|place|site|point|vertex)$/,
  ],
} as const;
const IN_WORDS = ["isDepot", "kind", "label"];

/** For each meaning, the columns that have it. */
export type CustomerColumns = Readonly<Record<keyof typeof NAMES, readonly number[]>>;

/** An amount needs digits: a column "open" that says yes or no holds no opening times. */
export function findCustomerColumns(
  header: readonly string[],
  hasDigits: (column: number) => boolean = () => true,
): CustomerColumns {
  const names = header.map((cell) =>
    wordsOf(cell.replace(/\([^(]*\)|\[[^[]*\]/g, "")).filter((word) => !FILLER.test(word)).join("")
  );
  const matching = (pattern: RegExp, isAmount: boolean): number[] =>
    [...names.keys()].filter((i) => pattern.test(names[i]) && (!isAmount || hasDigits(i)));
  const columns = Object.fromEntries(
    Object.entries(NAMES).map(([meaning, patterns]) => [
      meaning,
      patterns.map((pattern) => matching(pattern, !IN_WORDS.includes(meaning))).find(({ length }) =>
        length > 0
      ) ?? [],
    ]),
  ) as Record<keyof typeof NAMES, number[]>;
  // Either of these words alone could mean anything.
  const [open, close] = [/^start$/, /^end$/].map((pattern) => matching(pattern, true));
  const isPair = open.length > 0 && close.length > 0;
  const hasNoWindow = columns.open.length + columns.close.length === 0;
  return isPair && hasNoWindow ? { ...columns, open, close } : columns;
}
