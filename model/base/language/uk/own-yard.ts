export const OWN_YARD: Readonly<Record<string, string>> = {};
