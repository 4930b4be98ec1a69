export const EXIT = { fine: 0, wrongOrFailed: 1, badInput: 2 } as const;
