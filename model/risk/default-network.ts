import type { FuzzyInput } from './inputs.js';
import type { Membership } from './membership.js';
import type { NodeData } from './schema.js';

// Illustrative: these figures rank plans and predict nothing.
// docs/models/risk.md prints them, and a test keeps it true.

function points(...pairs: [number, string][]): Membership {
  return pairs.map(([at, is]) => ({ at, is }));
}

export const DEFAULT_MEMBERSHIPS: Readonly<Record<FuzzyInput, Membership>> = {
  darkness: points([5, 'dark'], [7, 'light'], [18, 'light'], [20, 'dark']),
  fatigue: points([4, 'fresh'], [12, 'tired']),
  wind: points([7, 'calm'], [17, 'strong']),
  temperature: points([-20, 'extreme'], [0, 'mild'], [28, 'mild'], [40, 'extreme']),
  coupling: points([3, 'gentle'], [5, 'firm'], [12, 'hard']),
};

function yesOrNo(id: string, parents: string[], rows: [Record<string, string>, number][]): NodeData {
  const table = rows.map(([when, yes]) => ({ when, chances: { yes, no: 1 - yes } }));
  return { id, parents, states: ['yes', 'no'], table };
}

export const DEFAULT_NETWORK: readonly NodeData[] = [
  yesOrNo(
    'badWeather',
    ['wind', 'temperature', 'snow'],
    [
      [{ snow: 'yes', wind: 'strong' }, 1],
      [{ snow: 'yes', temperature: 'extreme' }, 0.9],
      [{ wind: 'strong', temperature: 'extreme' }, 0.9],
      [{ wind: 'calm', temperature: 'mild', snow: 'no' }, 0],
      [{}, 0.6],
    ],
  ),
  yesOrNo(
    'staffError',
    ['darkness', 'fatigue', 'badWeather'],
    [
      [{ darkness: 'dark', fatigue: 'tired', badWeather: 'yes' }, 0.4],
      [{ darkness: 'dark', fatigue: 'tired' }, 0.25],
      [{ darkness: 'light', fatigue: 'fresh', badWeather: 'no' }, 0.05],
      [{ darkness: 'light', fatigue: 'fresh' }, 0.1],
      [{ badWeather: 'yes' }, 0.22],
      [{}, 0.12],
    ],
  ),
  yesOrNo(
    'defect',
    ['wagon', 'track'],
    [
      [{ wagon: 'poor', track: 'poor' }, 0.5],
      [{ wagon: 'poor' }, 0.3],
      [{ track: 'poor' }, 0.25],
      [{ wagon: 'fair', track: 'fair' }, 0.15],
      [{ wagon: 'good', track: 'good' }, 0.02],
      [{}, 0.08],
    ],
  ),
  yesOrNo(
    'shock',
    ['operation', 'coupling', 'staffError'],
    [
      [{ operation: 'humping', coupling: 'hard' }, 0.9],
      [{ operation: 'humping', coupling: 'firm', staffError: 'yes' }, 0.5],
      [{ operation: 'humping', coupling: 'firm' }, 0.1],
      [{ operation: 'humping', staffError: 'yes' }, 0.4],
      [{ operation: 'humping' }, 0.04],
      [{ operation: 'shunting', staffError: 'yes' }, 0.3],
      [{ operation: 'shunting' }, 0.02],
      [{ operation: 'sidingTrip', staffError: 'yes' }, 0.3],
      [{ operation: 'sidingTrip' }, 0.03],
      [{ operation: 'signal', staffError: 'yes' }, 0.025],
      [{ operation: 'signal' }, 0.005],
      [{ operation: 'inspection', staffError: 'yes' }, 0.05],
      [{ staffError: 'yes' }, 0.02],
      [{}, 0],
    ],
  ),
  yesOrNo(
    'accident',
    ['shock', 'defect'],
    [
      [{ shock: 'yes', defect: 'yes' }, 0.5],
      [{ shock: 'yes' }, 0.1],
      [{ defect: 'yes' }, 0.01],
      [{}, 0.001],
    ],
  ),
];
