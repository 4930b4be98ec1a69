// Where a program's code lies in memory changes its speed by some percent, whatever the code does.
// So a precompiled port is built in several copies, each with more padding in front of its code, and
// the launches take them in turn.
import { join } from "node:path";
import type { Sources } from "../system/cache.ts";

/** The copies of one port. */
export interface Placing {
  readonly copies: number;
  /** They go beside the port's sources. */
  readonly files: Sources;
  /** What follows the recipe's own build, where that does not make every copy. */
  commands?(folder: string): string[][];
}

export const PROGRAM = "port";
export const PLACE_SCRIPT = "place.sh";
const LINKED_COPIES = 8;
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

/**
 * Copies that are linked from the same object files. The script is given a whole link command that
 * names `paddingFile` first or, where there is a `linker`, only the arguments for that.
 */
export function linkedCopies(paddingFile: string, linker?: string): Placing {
  const numbers = Array.from({ length: LINKED_COPIES - 1 }, (_, i) => i + 1);
  const script = `#!/bin/sh
# Links the program several times, with more padding in front of its code each time. Where code lies
# in memory changes its speed by some percent, so each launch takes another of these copies.
here=\${0%/*}
${linker ? `set -- ${linker} "$here/${paddingFile}" "$@"\n` : ""}"$@" || exit
for copy in ${numbers.join(" ")}; do
  "$@" -DPADDING=$((${PADDING_STEP} * copy)) -Wl,-u,broute_padding -o "$here/${PROGRAM}-$copy" || exit
done
`;
  return {
    copies: LINKED_COPIES,
    files: { [paddingFile]: PADDING_SOURCE, [PLACE_SCRIPT]: script },
  };
}
