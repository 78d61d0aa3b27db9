export const FACTS: Readonly<Record<string, string>> = {};
