import type { JSX } from 'preact';
import { t } from '../../model/base/language/language.js';
import type { Calendar } from '../../model/base/time.js';
import { counted } from '../text/format.js';
import { detailOf, legible, shortened, type Caption } from './captions.js';
import { Levels } from './levels.js';
import { BROKEN, DANGER, HALO, Sign, SIGNS, BAR_HEIGHT, ClosureBox, WorkBox, INK, LOOKS } from './looks.js';
import type { Bar, Mark, Row } from './model.js';
import { captionOf, hasLevels, LETTER_WIDTH, SHEET, type PlacedRow, type TimeScale } from './sheets.js';

const END_X = SHEET.width - SHEET.right;
/** A name's letters times their size that fit left of the chart, in a wide bold face. */
const NAME_ROOM = 1.4 * SHEET.left;

interface RowProps {
  readonly placed: PlacedRow;
  readonly x: TimeScale;
  readonly calendar: Calendar;
  /** The level that fills the row. */
  readonly peak: number;
}

/** A departure's number ends at its arrow, to leave room for the next train's. */
function captionsOf(row: Row, bars: readonly Bar[], x: TimeScale): Caption[] {
  return bars
    .map((bar) => {
      const text = captionOf(row, bar);
      const back = bar.work === 'departure' ? text.length * LETTER_WIDTH + 2 : 0;
      return { x: Math.max(SHEET.left, x(bar.startS) - back), text };
    })
    .sort((a, b) => a.x - b.x);
}

function tooltip(
  { work, subject, note, train, slot, wagons, dangerous, startS, endS }: Bar,
  calendar: Calendar,
): string {
  const times = calendar.clock(startS) + (endS > startS ? `–${calendar.clock(endS)}` : '');
  const what = work === 'stay' ? t`On the track` : LOOKS[work].name;
  const facts = [
    subject,
    note,
    !note && train && t`train ${train}`,
    slot && t`slot ${slot}`,
    wagons && counted(wagons, 'wagon'),
    dangerous && t`dangerous goods`,
  ];
  return [`${times} ${what}`, ...facts.filter(Boolean)].join(', ');
}

function Bars({ placed: { row, lanes, height }, x, calendar }: RowProps): JSX.Element[] {
  return lanes.map((bars, lane) => {
    const y = ((lane + 1) * height) / lanes.length - BAR_HEIGHT - 0.5;
    const rank = ({ work }: Bar): number => (work === 'stay' || work === 'duty' ? 0 : SIGNS[work] ? 2 : 1);
    return (
      <>
        <g stroke={INK} stroke-width="0.5">
          {bars
            .toSorted((a, b) => rank(a) - rank(b))
            .map((bar) => {
              const [startX, endX] = [x(bar.startS), x(bar.endS)];
              return (
                <g>
                  <title>{tooltip(bar, calendar)}</title>
                  {SIGNS[bar.work] ? (
                    <Sign work={bar.work} x={startX} y={y} />
                  ) : (
                    <WorkBox work={bar.work} x={startX} y={y} width={Math.max(1.5, endX - startX)} />
                  )}
                </g>
              );
            })}
        </g>
        {legible(captionsOf(row, bars, x)).map(({ x, text }) => (
          <text
            x={x}
            y={y - 1.2}
            fill={text.startsWith('◆') ? DANGER : undefined}
            {...(hasLevels(row.group) && HALO)}
          >
            {text}
          </text>
        ))}
      </>
    );
  });
}

/** Violations that are too close to be told apart share a badge. */
function Marks({ placed: { row, height }, x }: RowProps): JSX.Element[] {
  const clusters: Mark[][] = [];
  const textOf = (marks: readonly Mark[]): string =>
    marks.length > 3
      ? `${marks[0].number} +${marks.length - 1}`
      : marks.map(({ number }) => number).join(',');
  const widthOf = (marks: readonly Mark[]): number => 8 + 6 * textOf(marks).length;
  for (const mark of row.marks) {
    const last = clusters.at(-1);
    if (last && x(mark.atS) < x(last[0].atS) + widthOf(last)) last.push(mark);
    else clusters.push([mark]);
  }
  return clusters.map((marks) => {
    const width = widthOf(marks);
    const left = Math.min(x(marks[0].atS) - 7, SHEET.width - width);
    return (
      <g class="violation" transform={`translate(0 ${Math.min(0, height - 21)})`}>
        <title>{marks.map(({ number, message }) => `${number}. ${message}`).join('\n')}</title>
        <rect x={left} y="7" width={width} height="14" rx="7" fill={BROKEN} stroke="#fff" />
        <text x={left + width / 2} y="17.5" text-anchor="middle" fill="#fff" font-weight="700">
          {textOf(marks)}
        </text>
      </g>
    );
  });
}

export function ChartRow(props: RowProps): JSX.Element {
  const { placed, x } = props;
  const { row, top, height } = placed;
  const detail = detailOf(row);
  const name = shortened(row.group === 'hump' ? t`Crest` : row.name, detail ? 7 : 24);
  return (
    <g transform={`translate(0 ${top})`}>
      <path d={`M0 ${height}H${END_X}`} stroke="#b9c2cd" stroke-width="0.6" />
      <text
        x="4"
        y={height / 2 + 4}
        font-size={Math.min(height - 2, 11, NAME_ROOM / name.length).toFixed(1)}
        font-weight="600"
      >
        {name}
      </text>
      {detail && (
        <text x={SHEET.left - 6} y={height / 2 + 4} text-anchor="end" fill="#566270">
          {shortened(detail, 11)}
        </text>
      )}
      <Levels {...props} />
      {row.closures.map(({ startS, endS }) => (
        <ClosureBox x={x(startS)} y={0} width={x(endS) - x(startS)} height={height} />
      ))}
      {Bars(props)}
      {Marks(props)}
    </g>
  );
}
