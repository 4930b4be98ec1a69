// Chooses among the ways in which a table could hold a matrix.
import { InputError } from "../../text/errors.ts";
import type { Context, Hints } from "../hints.ts";
import type { Body } from "./body.ts";
import { chooseByCorner } from "./corner.ts";
import { fitFrame, type Frame, usualWidth } from "./frame.ts";
import { columnOf, hasWordsPastCorner, isNumbering } from "./rows.ts";

const hasBlankCorner = ({ header }: Frame): boolean => header?.texts[0] === "";
const isBorneOut = (frame: Frame): boolean =>
  frame.isMatched || (frame.hasDiagonal && !frame.triangle);

/** Whether there is a sign that a first row with numbers is a header. */
function hasSignOfHeader(frame: Frame): boolean {
  const { words, values } = frame.header!;
  return isBorneOut(frame) || hasBlankCorner(frame) || words.size > 0 ||
    (values.length > 2 && isNumbering(values.subarray(frame.labels)));
}

/** Whether there is a sign that the numbers in its first columns are labels. */
function hasSignOfLabels(frame: Frame, hints: Hints): boolean {
  const isCounted = isNumbering(columnOf(frame.rows, 0));
  if (frame.labels > 1) return isCounted && frame.isMatched && frame.hasDiagonal;
  return Boolean(hints.labels) || isCounted || isBorneOut(frame) || hasBlankCorner(frame);
}

/** A few points can fit a tiny frame by chance. */
function isRatherPoints(frame: Frame, { header, rows, names }: Body, hints: Hints): boolean {
  const [top] = rows;
  if (hints.content) return false;
  const isIndexed = frame.labels === 0 && frame.rows.length > 2 &&
    isNumbering(columnOf(frame.rows, 0));
  if (frame.header && isIndexed && !frame.hasDiagonal) return true;
  if (hints.header || header || (frame.header !== top && !frame.hasTotals)) return false;
  const labels = Math.max(names, Number(top.values.length > 2 && isNumbering(columnOf(rows, 0))));
  const isNamed = hasBlankCorner(frame) || (frame.isMatched && top.words.has(0));
  return usualWidth(rows) - labels === 2 && !isNamed;
}

function possibleFrames(body: Body, { hints }: Context): Frame[] {
  const { header, rows, names } = body, [top, ...rest] = rows;
  const mayTopBeData = hints.header !== "header" || header !== undefined;
  const mayTopBeHeader = hints.header !== "no-header" && header === undefined;
  const counts = [0, 1, 2].filter((count) =>
    count >= names && hints.labels !== (count > 0 ? "no-labels" : "labels")
  );
  return [
    ...mayTopBeData ? counts.map((labels) => fitFrame(header, rows, labels, hints)) : [],
    ...mayTopBeHeader ? counts.map((labels) => fitFrame(top, rest, labels, hints)) : [],
  ].filter((frame) => frame !== undefined).filter((frame) =>
    (frame.labels === 0 || frame.rows.some(({ texts }) => texts[0] !== "")) &&
    (frame.header !== top || hints.header || hasSignOfHeader(frame)) &&
    (frame.labels === names || hasSignOfLabels(frame, hints)) &&
    !isRatherPoints(frame, body, hints)
  );
}

export function chooseFrame(body: Body, context: Context): Frame | undefined {
  const strength = (
    { triangle, hasDiagonal, hasTotals, labels, header, isMatched }: Frame,
  ): number =>
    (triangle ? 8 + labels : 0) + 4 * Number(hasDiagonal) - 2 * Number(hasTotals) +
    Number(isMatched && hasWordsPastCorner(header!));
  const frames = possibleFrames(body, context).sort((a, b) => strength(b) - strength(a));
  const [frame] = frames, top = body.rows[0];
  if (!frame || frame.triangle) return frame;
  // Any square is also a smaller one with a header and labels.
  const rivals = frames.filter(({ hasTotals }) => hasTotals === frame.hasTotals);
  const whole = rivals.find(({ header, labels }) => header !== top && labels === 0);
  const inner = rivals.find(({ header, labels }) => header === top && labels === 1);
  if (whole && inner) return chooseByCorner(whole, inner, context);
  if (frame.hasDiagonal || frame.isMatched || context.hints.content || !frame.header) return frame;
  // Without a diagonal, the rows and the columns may be of different places.
  const isScrambled = frame.rows.every(({ values }) => values.subarray(frame.first).includes(0));
  if (isScrambled && frame.rows.length > 2) {
    throw new InputError(
      `the columns of line ${frame.header.line} are not in the order of the rows, and their labels do not say ` +
        "which is which. If the order is right, add --read-as matrix",
    );
  }
  return frame.labels === 0 ? frame : undefined;
}
