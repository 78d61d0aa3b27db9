export const SERVING: Readonly<Record<string, string>> = {};
