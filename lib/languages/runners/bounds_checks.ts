// Whether an implementation tests its array indices, in the words of `list` and of the report.
import { findImplementation } from "./implementations.ts";

export const UNKNOWN_CHECKS = "not known";

/** The usual flags and variables that add checks or remove them. A version shows the user's. */
const SWITCHES =
  /--check-bounds|NUMBA_(BOUNDSCHECK|DISABLE_JIT)|_GLIBCXX_(ASSERTIONS|DEBUG)|_LIBCPP_HARDENING|-fhardened|-fsanitize|-gcflags\b.*-B\b|--cfg[ =]unchecked|debug-assertions/;

/** For `NAME` or `NAME@COMMAND`, with the version that was found or recorded for it. */
export function describeBoundsChecks(request: string, version: string): string {
  const implementation = findImplementation(request);
  if (!implementation) return UNKNOWN_CHECKS;
  return SWITCHES.test(version) ? "see version" : implementation.boundsChecks;
}
