/** How far a ratio is from 1: 1.025 gives "2.5%". */
export const percent = (ratio: number): string => `${(100 * (ratio - 1)).toFixed(1)}%`;
