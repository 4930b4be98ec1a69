// Where the functions of a Linux program lie, by the table of symbols in its file.
import { readBytes } from "./files.ts";

/** 64 bits, with the lowest byte first. */
const MAGIC = "\x7fELF\x02\x01";
const HEADER = { sections: 0x28, sectionCount: 0x3c };
const SECTION = { bytes: 64, type: 4, start: 24, size: 32, names: 40 };
const SYMBOL = { bytes: 24, name: 0, type: 4, address: 8, size: 16 };
const [SYMBOL_TABLE, FUNCTION] = [2, 2];

export interface CodeSpan {
  readonly address: number;
  readonly size: number;
}

/** By name. A program of another kind, or one whose symbols were stripped, has none. */
export function functionsOf(program: string): Map<string, CodeSpan> {
  const bytes = readBytes(program), functions = new Map<string, CodeSpan>();
  const decoder = new TextDecoder();
  if (decoder.decode(bytes.subarray(0, MAGIC.length)) !== MAGIC) return functions;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  const sections = Array.from(
    { length: view.getUint16(HEADER.sectionCount, true) },
    (_, i) => long(HEADER.sections) + i * SECTION.bytes,
  );
  const table = sections.find((section) => word(section + SECTION.type) === SYMBOL_TABLE);
  if (table === undefined) return functions;

  const names = long(sections[word(table + SECTION.names)] + SECTION.start);
  const start = long(table + SECTION.start), end = start + long(table + SECTION.size);
  for (let symbol = start; symbol < end; symbol += SYMBOL.bytes) {
    if (bytes[symbol + SYMBOL.type] % 16 !== FUNCTION) continue;
    const name = names + word(symbol + SYMBOL.name);
    functions.set(decoder.decode(bytes.subarray(name, bytes.indexOf(0, name))), {
      address: long(symbol + SYMBOL.address),
      size: long(symbol + SYMBOL.size),
    });
  }
  return functions;
}
