import type { Level, Row } from './model.js';
import { LETTER_WIDTH, SHEET } from './sheets.js';

export interface Caption {
  readonly x: number;
  readonly text: string;
  /** How far it may be pushed by the one before it. Default: by one letter. */
  readonly latestX?: number;
  readonly isBold?: boolean;
}

export const widthOf = (text: string): number => text.length * LETTER_WIDTH;

/** Drops what would be written over its neighbour. The bar's tooltip still tells it. */
export function legible(captions: readonly Caption[]): Caption[] {
  let freeX = 0;
  return captions.flatMap((caption) => {
    const { x, text, latestX = x + LETTER_WIDTH } = caption;
    const startX = Math.min(Math.max(x, freeX), SHEET.width - widthOf(text));
    if (!text || startX < freeX || startX > latestX) return [];
    freeX = startX + widthOf(text) + 2;
    return { ...caption, x: Math.round(startX) };
  });
}

export function shortened(text: string, letters: number): string {
  return text.length > letters ? `${text.slice(0, letters - 1)}…` : text;
}

/** Beside a row's name. A sorting track has the first block that is really on it, and else the one that it is kept for. */
export function detailOf({ purpose, detail, levels }: Row): string | undefined {
  return purpose ?? levels.find(({ blocks }) => blocks)?.blocks ?? detail;
}

/** The levels at which a sorting track holds something other than what was last written on its row. */
export function blockChanges(row: Row): Level[] {
  let written = detailOf(row);
  return row.levels.filter(({ blocks }) => {
    if (!blocks || blocks === written) return false;
    written = blocks;
    return true;
  });
}
