// The one module that writes to the terminal, and that knows about colour.
import { styleText } from "node:util";
import { accessing, writeAll } from "../base/system/files.ts";
import { cutToWidth } from "../base/text/terminal_width.ts";
import { printable } from "../base/text/text.ts";
import type { ScreenLine } from "../render/screen.ts";
import { type Table, toLines } from "../render/table.ts";

type Stream = typeof Deno.stdout | typeof Deno.stderr;
type Style = "bold" | "red" | "yellow";

/** In place of a file's name. */
export const STANDARD_OUTPUT = "-";

const USUAL_SIZE = { columns: 80, rows: 24 };

/** What stands at the foot of the terminal, to be drawn over. */
let status: readonly string[] = [];

/** Whether colour and redrawn lines may go to a stream. */
export function isInteractive(stream: Stream): boolean {
  return stream.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

function paint(text: string, stream: Stream, style?: Style): string {
  const isColourful = style && isInteractive(stream) && !Deno.env.get("NO_COLOR");
  return isColourful ? styleText(style, text, { validateStream: false }) : text;
}

function write(stream: Stream, text: string | Uint8Array): void {
  accessing("write", "standard output", () => {
    try {
      writeAll(stream, text);
    } catch (error) {
      // A reader such as `head` has seen enough, but the work and the exit status still count.
      if (stream === Deno.stderr || error instanceof Deno.errors.BrokenPipe) return;
      throw error;
    }
  });
}

/** Text for standard output, as it is. */
export function output(text: string | Uint8Array): void {
  write(Deno.stdout, text);
}

/** A line of results. */
export function print(line: string = "", style?: Style): void {
  output(`${paint(printable(line), Deno.stdout, style)}\n`);
}

const STYLES = { heading: "bold", caution: "yellow" } as const;

export function show(lines: readonly ScreenLine[]): void {
  for (const { text, role } of lines) print(text, role && STYLES[role]);
}

export function printTable(table: Table): void {
  const [header, ...lines] = toLines(table);
  print(header, "bold");
  output(lines.map((line) => `${line}\n`).join(""));
}

/** Moves the cursor to where the status begins. */
function backOverStatus(): string {
  return status.length > 1 ? `\r\x1b[${status.length - 1}A` : "\r";
}

/** The cursor ends at the left edge. Further right, the terminal's own "^C" could wrap the line. */
function drawnStatus(): string {
  return `${status.join("\x1b[K\n")}\x1b[J\r`;
}

/** A line on standard error, above the status if there is one. */
export function note(line: string, style?: Style): void {
  const text = `${paint(printable(line), Deno.stderr, style)}\n`;
  write(Deno.stderr, status.length > 0 ? `${backOverStatus()}\x1b[J${text}${drawnStatus()}` : text);
}

function terminalSize(): { columns: number; rows: number } {
  try {
    const { columns, rows } = Deno.consoleSize();
    return { columns: columns || USUAL_SIZE.columns, rows: rows || USUAL_SIZE.rows };
  } catch {
    return USUAL_SIZE;
  }
}

/** Replaces the lines at the foot of the terminal. No lines removes them. */
export function showStatus(lines: readonly string[]): void {
  if (lines.length + status.length === 0) return;
  // A line that has wrapped, or scrolled away, could not be drawn over.
  const { columns, rows } = terminalSize(), back = backOverStatus();
  const fitting = lines.length > rows ? [...lines.slice(0, rows - 1), lines.at(-1)!] : lines;
  status = fitting.map((line) => cutToWidth(printable(line), columns - 1));
  write(Deno.stderr, back + drawnStatus());
}
