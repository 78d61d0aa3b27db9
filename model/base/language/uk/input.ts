export const INPUT: Readonly<Record<string, string>> = {};
