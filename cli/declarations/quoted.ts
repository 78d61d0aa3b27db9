/**
 * Defaults, limits and choices that the options quote from modules which take long to load.
 * test/cli/start-up.test.ts holds each to its source.
 */
export const QUOTED = {
  planSeconds: 20,
  adviceSeconds: 4,
  specialiseGenerations: 500,
  mostStudyDays: 366,
  staffing: { tries: 3000, signalWaitMin: 30, runs: 20 },
  waysToFollow: ['letter', 'flexibly', 'replanning'],
  designRunners: ['very-bad', 'bad', 'good', 'very-good'],
};
