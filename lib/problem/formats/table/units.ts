// The row of units that some tables have under their header.

const UNIT =
  /^(in )?([kc]?m|mi|ft|yd|(kilo)?met(er|re)s?|miles?|feet|units?|(decimal )?deg(rees?)?([ _]?(north|east|[ne]))?|° ?[ne]?|dd|s|secs?|seconds?|mins?|minutes?|h|hours?|kg|t|lbs?|pcs)$/i;

/** Whether a cell is a known unit of length, angle, time or load, or any word in brackets. */
export function isUnit(cell: string): boolean {
  return UNIT.test(cell) || /^(\([^\d()]+\)|\[[^\d[\]]+\])$/.test(cell);
}

/** Whether a row has only units, and dashes or blanks for the columns that have none. */
export function isAllUnits(cells: readonly string[]): boolean {
  return cells.every((cell) => isUnit(cell) || /^[-–—]*$/.test(cell));
}

/** Whether a row gives the same unit to all the columns of a matrix. */
export function isOneUnit(cells: readonly string[]): boolean {
  return cells.length > 2 && isUnit(cells[1]) && cells.slice(2).every((cell) => cell === cells[1]);
}

export function unitsNote(line: number): string {
  return `line ${line} holds units, and is left out: no number is converted`;
}
