export const INPUT_TRAFFIC: Readonly<Record<string, string>> = {};
