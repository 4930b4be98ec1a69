// Wording that several tests look for, so that a rewording is mended in one place. A test that
// expects no match takes its pattern from here too: the tests that expect one then keep it true.

/** So many checksums are right. */
export const verified = (runs: number): RegExp => new RegExp(`\\b${runs} equal to a known value`);

/** There are so many checksums, and all are right. */
export const allVerified = (runs: number): RegExp =>
  new RegExp(`\\b${runs} runs: ${verified(runs).source}`);

/** A comparison goes on from what its folder holds. */
export const resumes = (toDo: number, stored: number): RegExp =>
  new RegExp(`Measuring ${toDo} runs? \\(${stored} already stored\\)`);

export const ALL_STORED: RegExp = /Every run is stored/;
export const CAN_RESUME: RegExp = /The same command resumes/;
export const UNFINISHED: RegExp = /unfinished/i;
export const PARTIAL_RATIO: RegExp = /only part of the instances/;
export const AS_FAST: RegExp = /times as fast/;
export const CYCLES: RegExp = /cycles for ever/;
export const NOT_BUILT: RegExp = /not built yet/;
