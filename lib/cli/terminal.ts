// The one module that writes to the terminal, and that knows about colour.
import { styleText } from "node:util";
import { accessing, writeAll } from "../system/files.ts";
import { printable } from "../text/text.ts";
import { type Table, toLines } from "../report/table.ts";

type Stream = typeof Deno.stdout | typeof Deno.stderr;
type Style = "bold" | "red" | "yellow";

let statusLine = "";

/** Whether colour and redrawn lines may go to a stream. */
export function isInteractive(stream: Stream): boolean {
  return stream.isTerminal() && Deno.env.get("TERM") !== "dumb";
}

function paint(text: string, stream: Stream, style?: Style): string {
  const isColourful = style && isInteractive(stream) && !Deno.env.get("NO_COLOR");
  return isColourful ? styleText(style, text, { validateStream: false }) : text;
}

function write(stream: Stream, text: string): void {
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
export function output(text: string): void {
  write(Deno.stdout, text);
}

/** A line of results. */
export function print(line: string = "", style?: Style): void {
  output(`${paint(printable(line), Deno.stdout, style)}\n`);
}

export function printTable(table: Table): void {
  const [header, ...lines] = toLines(table);
  print(header, "bold");
  output(lines.map((line) => `${line}\n`).join(""));
}

/** A line on standard error, above the progress bar if there is one. */
export function note(line: string, style?: Style): void {
  const erase = statusLine ? "\r\x1b[K" : "";
  write(Deno.stderr, `${erase}${paint(printable(line), Deno.stderr, style)}\n${statusLine}`);
}

/** Replaces the last line of the terminal. An empty line removes it. */
export function showStatus(line: string): void {
  if (!line && !statusLine) return;
  let width = 80;
  try {
    width = Deno.consoleSize().columns || width;
  } catch {
    // A terminal that will not tell has the usual width.
  }
  statusLine = printable(line).slice(0, width - 1);
  write(Deno.stderr, `\r\x1b[K${statusLine}`);
}
