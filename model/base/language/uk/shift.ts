export const SHIFT: Readonly<Record<string, string>> = {};
