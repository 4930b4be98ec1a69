// Where a program's code lies in memory changes its speed by some percent, whatever the code does.
// So a precompiled port is built in several copies, each with more padding in front of its code, and
// the launches take them in turn.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { sum } from "simple-statistics";
import type { Sources } from "../../base/system/cache.ts";
import { functionsOf } from "../../base/system/elf.ts";

/** The copies of one port. */
export interface Placing {
  readonly copies: number;
  /** The files that make the copies. They go beside the port's sources. */
  readonly files: Sources;
  /** What follows the recipe's own build, where that does not make every copy. */
  commands?(folder: string): string[][];
}

export const PROGRAM = "port";
export const PLACE_SCRIPT = "place.sh";
const LINKED_COPIES = 8;
const CACHE_LINE = 64;
/**
 * Functions start at multiples of 16 bytes. Each step of 37 times that moves them to the next
 * quarter of a 64-byte cache line, and eight steps cover a page of memory.
 */
const PADDING_STEP = 37 * 16;

/** The copy with no padding is number 0. */
export function programIn(folder: string, copy: number = 0): string {
  return join(folder, copy === 0 ? PROGRAM : `${PROGRAM}-${copy}`);
}

/** The padding is written for the assemblers and linkers of Linux. */
export const CAN_PAD: boolean = Deno.build.os === "linux";

const PADDING_SOURCE =
  `// PADDING bytes that the linker puts in front of the program's code. See ${PLACE_SCRIPT}.
#define QUOTED(text) #text
#define SKIP(bytes) ".skip " QUOTED(bytes) "\\n"
#ifdef PADDING
__asm__(".pushsection .text.unlikely,\\"ax\\",%progbits\\n"
        ".globl broute_padding\\n"
        "broute_padding:\\n" SKIP(PADDING) ".popsection");
#endif
extern char broute_padding;
`;

/** The files that g++ makes its copies from: the one that it writes, and the one that it links. */
export const [ASSEMBLY_FILE, SHIFTED_FILE] = ["port.s", "shifted.s"];

/** A function's own alignment is applied after the shift, so that the user's flags still count. */
const SHIFTING =
  `# From version 15 on, g++ aligns short loops to a cache line, and so undoes any padding in front of
# them. So each function gets padding of its own, of broute_shift bytes from the start of a line.
awk '
  /^\\t\\.(p2)?align/ { held = held $0 "\\n"; next }
  /^\\t\\.(globl|global|weak|hidden)/ { print; next }
  /^\\t\\.type.*function$/ && !/\\.cold/ { print "\\t.balign ${CACHE_LINE}\\n\\t.fill broute_shift" }
  { printf "%s", held; held = ""; print }
' "$here/${ASSEMBLY_FILE}" >"$here/${SHIFTED_FILE}" || exit
`;

interface Linking {
  /** The program that links. Without it, the script expects a whole link command as its arguments. */
  readonly linker?: string;
  /** Whether the command links `SHIFTED_FILE`, which the script makes of `ASSEMBLY_FILE`. */
  readonly shiftsFunctions?: boolean;
}

/** Copies that are linked from the same compiled code, with `paddingFile` first. */
export function linkedCopies(
  paddingFile: string,
  { linker, shiftsFunctions }: Linking = {},
): Placing {
  const numbers = Array.from({ length: LINKED_COPIES - 1 }, (_, i) => i + 1);
  const shiftBy = (bytes: string): string =>
    shiftsFunctions ? ` -Wa,--defsym,broute_shift=${bytes}` : "";
  const preface = (linker ? `set -- ${linker} "$here/${paddingFile}" "$@"\n` : "") +
    (shiftsFunctions ? SHIFTING : "");
  const script = `#!/bin/sh
# Links the program several times, with more padding in front of its code each time. Where code lies
# in memory changes its speed by some percent, so each launch takes another of these copies.
here=\${0%/*}
${preface}"$@"${shiftBy("0")} || exit
for copy in ${numbers.join(" ")}; do
  padding=$((${PADDING_STEP} * copy))
  "$@"${shiftBy(`$((padding % ${CACHE_LINE}))`)} -DPADDING=$padding -Wl,-u,broute_padding \\
    -o "$here/${PROGRAM}-$copy" || exit
done
`;
  return {
    copies: LINKED_COPIES,
    files: { [paddingFile]: PADDING_SOURCE, [PLACE_SCRIPT]: script },
  };
}

/**
 * Whether a folder has copies, and yet most of their code is not seen to move within a cache line.
 * A compiler or a flag can align code so that padding has no effect.
 */
export function hasFixedCopies(folder: string): boolean {
  const programs = [0, 1, 2, 3].map((copy) => programIn(folder, copy)).filter(existsSync);
  if (programs.length < 2) return false;
  const [first, ...others] = programs.map(functionsOf);
  // Go's runtime is far larger than the port, and lies in front of the padding.
  const own = [...first].filter(([name]) => !first.has("main.main") || name.startsWith("main."));
  const moving = own.filter(([name, { address }]) =>
    others.some((copy) => ((copy.get(name)?.address ?? address) - address) % CACHE_LINE !== 0)
  );
  const bytesOf = (functions: typeof own): number => sum(functions.map(([, { size }]) => size));
  return 2 * bytesOf(moving) <= bytesOf(own);
}
