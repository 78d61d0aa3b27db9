export const DEFAULT_SEED = 1;
export const DEFAULT_STUDY_RUNS = 100;

export const MAX_SEED = 2 ** 32 - 1;
export const MAX_SECONDS = 7 * 24 * 3600;
export const MAX_GENERATIONS = 1_000_000_000;
export const MAX_WORKERS = 256;
export const MAX_RUNS = 10_000;
export const MAX_STUDY_RUNS = 1_000_000;
