// Go's linker takes no object file of ours, so the padding is functions that are never called.
import type { Sources } from "../../../base/system/cache.ts";

const COPIES = 4;
/** An empty function takes half a cache line on x86, and a quarter on ARM. An odd number meets each. */
const FUNCTIONS_IN_A_STEP = 5;

function padding(copy: number): string {
  const names = Array.from(
    { length: 1 + copy * FUNCTIONS_IN_A_STEP },
    (_, i) => `padding${copy}x${i}`,
  );
  return `// Empty functions in front of the program's code. Where code lies in memory changes its speed by
// some percent, so the program is built with each of these files, and the launches take turns.
package main

${names.map((name) => `func ${name}() {}\n\n`).join("")}var padding${copy} = []func(){${
    names.join(", ")
  }}

// Without a use, the linker would drop them.
func init() { padding${copy}[0] = nil }
`;
}

/** One for each copy. Their names come first, since Go may lay out the files in that order. */
export const PADDING_FILES: Sources = Object.fromEntries(
  Array.from({ length: COPIES }, (_, copy) => [`align${copy}.go`, padding(copy)]),
);
