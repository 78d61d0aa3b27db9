import { Option } from 'commander';
import { t } from '../../model/base/language/language.js';
import { SPARE_SORTING_TRACKS, usualFacts, type Facts } from '../../sim/starter/facts.js';
import { wholeNumber } from '../usage/options.js';

export interface Question {
  readonly flag: string;
  readonly words: string;
  /** Only of numbers. Names need the scenario's schema, which is slow to load, so `withCheckedNames` reads them. */
  readonly parse?: (text: string) => number;
}

export type Asked = Exclude<keyof Facts, 'small'>;

export function questions(): [Asked, Question][] {
  const all: Record<Asked, Question> = {
    name: { flag: '--name <text>', words: t`Name of the station` },
    directions: { flag: '--directions <names>', words: t`Lines that trains leave on` },
    blocks: { flag: '--blocks <names>', words: t`Blocks (destinations) that it sorts` },
    receptionTracks: {
      flag: '--reception-tracks <n>',
      words: t`Reception tracks ## how many`,
      parse: wholeNumber(1, 100),
    },
    sortingTracks: {
      flag: '--sorting-tracks <n>',
      words: t`Sorting tracks ## how many`,
      parse: wholeNumber(2, 200),
    },
    departureTracks: {
      flag: '--departure-tracks <n>',
      words: t`Departure tracks ## how many`,
      parse: wholeNumber(1, 100),
    },
    trackWagons: {
      flag: '--track-wagons <n>',
      words: t`Wagons that a track holds`,
      parse: wholeNumber(10, 200),
    },
    wagonsPerDay: {
      flag: '--wagons-per-day <n>',
      words: t`Wagons humped in a day`,
      parse: wholeNumber(50, 20_000),
    },
  };
  return Object.entries(all) as [Asked, Question][];
}

export function usualAnswer(key: Asked, { blocks }: Partial<Facts>): string {
  if (key !== 'sortingTracks') return [usualFacts()[key]].flat().join(', ');
  return blocks
    ? String(blocks.length + SPARE_SORTING_TRACKS)
    : `the blocks and ${SPARE_SORTING_TRACKS} more`;
}

export function factOptions(): Option[] {
  return questions().map(([key, { flag, words, parse }]) =>
    new Option(flag, `${words.toLowerCase()} (default: ${usualAnswer(key, {})})`).argParser<unknown>(
      parse ?? String,
    ),
  );
}
