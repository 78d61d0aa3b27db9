export const EXIT_STATUS = { done: 0, ruleBroken: 1, badInput: 2, fault: 70 } as const;
