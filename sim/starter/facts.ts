import { t } from '../../model/base/language/language.js';

/** What a first scenario is made from. */
export interface Facts {
  readonly name: string;
  readonly directions: readonly string[];
  readonly blocks: readonly string[];
  readonly receptionTracks: number;
  readonly sortingTracks: number;
  readonly departureTracks: number;
  readonly trackWagons: number;
  readonly wagonsPerDay: number;
  /** One park receives and sends, and has all the reception and departure tracks. */
  readonly small?: boolean;
}

export const SPARE_SORTING_TRACKS = 2;

export function usualFacts(): Facts {
  const blocks = t`A, B, C, D`.split(', ');
  return {
    name: t`My yard`,
    directions: t`East, West`.split(', '),
    blocks,
    receptionTracks: 3,
    sortingTracks: blocks.length + SPARE_SORTING_TRACKS,
    departureTracks: 4,
    trackWagons: 60,
    wagonsPerDay: 480,
  };
}
