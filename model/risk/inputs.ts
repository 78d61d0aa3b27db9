import { CONDITIONS } from '../yard/parts.js';

export const ACTIVITIES = ['signal', 'standing', 'inspection', 'humping', 'shunting', 'sidingTrip'] as const;
/** The operation that a wagon is undergoing. */
export type Activity = (typeof ACTIVITIES)[number];

/** Inputs that are always in exactly one state. */
export const CRISP_STATES = {
  operation: ACTIVITIES,
  wagon: CONDITIONS,
  track: CONDITIONS,
  snow: ['yes', 'no'],
} as const;

export const FUZZY_INPUTS = ['darkness', 'fatigue', 'wind', 'temperature', 'coupling'] as const;
export type FuzzyInput = (typeof FUZZY_INPUTS)[number];

/** What the network is told: a state for each crisp input, and a number for each fuzzy one. */
export type Readings = {
  readonly [Input in keyof typeof CRISP_STATES]: (typeof CRISP_STATES)[Input][number];
} & Readonly<Record<FuzzyInput, number>>;

/** Here the rate is `accidentsPerWagonHour`, whatever the network. */
export const USUAL: Readings = {
  operation: 'standing',
  wagon: 'good',
  track: 'good',
  snow: 'no',
  darkness: 12,
  fatigue: 0,
  wind: 3,
  temperature: 10,
  coupling: 0,
};
