import type { JSX } from 'preact';
import { blockChanges, legible, shortened, widthOf, type Caption } from './captions.js';
import { DANGEROUS_LEVEL, HALO, LEVEL } from './looks.js';
import type { Level, Row } from './model.js';
import { SHEET, type PlacedRow, type TimeScale } from './sheets.js';

const END_X = SHEET.width - SHEET.right;
const BLOCK_LETTERS = 16;

/** A new block is written with its count. Other counts stand on each step that has room for them. */
export function levelCaptions(row: Row, x: TimeScale): Caption[] {
  const xBefore = (next: Level | undefined): number => (next ? x(next.startS) : END_X);
  const changes = blockChanges(row);
  const blocks = legible(
    changes.map(({ startS, count, blocks: name = '' }, at) => ({
      x: x(startS) + 1,
      latestX: xBefore(changes.at(at + 1)),
      text: `${shortened(name, BLOCK_LETTERS)}: ${count}`,
      isBold: true,
    })),
  );
  const figures = row.levels.flatMap(({ startS, count }, at) => {
    const [text, startX] = [String(count), x(startS) + 1];
    const isTold = count > 0 || row.group === 'locomotives';
    const isClear = blocks.every(
      (block) => startX + widthOf(text) < block.x || startX > block.x + widthOf(block.text) + 2,
    );
    return isTold && isClear && xBefore(row.levels.at(at + 1)) - startX >= widthOf(text)
      ? { x: startX, text }
      : [];
  });
  return [...blocks, ...legible(figures)];
}

interface LevelsProps {
  readonly placed: PlacedRow;
  readonly x: TimeScale;
  /** The level that fills the row. */
  readonly peak: number;
}

export function Levels({ placed: { row, height }, x, peak }: LevelsProps): JSX.Element | null {
  const { levels } = row;
  if (levels.length === 0) return null;
  const y = (count: number): string =>
    (height - (count && Math.max(1.5, ((height - 2) * count) / peak))).toFixed(1);
  const steps = (of: (level: Level) => number): string =>
    `M${x(levels[0].startS)} ${height}${levels.map((level) => `H${x(level.startS)}V${y(of(level))}`).join('')}H${END_X}V${height}`;
  return (
    <>
      <path d={steps(({ count }) => count)} fill={LEVEL} stroke="#47658c" stroke-width="0.7" />
      {levels.some(({ dangerous }) => dangerous > 0) && (
        <path d={steps(({ dangerous }) => dangerous)} fill={DANGEROUS_LEVEL} />
      )}
      <g font-size="9" {...HALO}>
        {levelCaptions(row, x).map(({ x: left, text, isBold }) => (
          <text x={left} y="8" font-weight={isBold ? 700 : undefined}>
            {text}
          </text>
        ))}
      </g>
    </>
  );
}
