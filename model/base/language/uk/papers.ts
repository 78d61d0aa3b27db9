export const PAPERS: Readonly<Record<string, string>> = {};
