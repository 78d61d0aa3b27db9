export const CALIBRATION: Readonly<Record<string, string>> = {};
