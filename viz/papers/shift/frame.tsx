import type { ComponentChildren, JSX } from 'preact';
import { yardTitle } from '../../text/yard-title.js';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import type { Wagon } from '../../../model/yard/parts.js';
import type { RunResult } from '../../../sim/meters/base/results.js';
import { counted } from '../../text/format.js';
import { assumedSentence, unbrokenSentence } from '../../text/verdict.js';
import type { RunRecord } from './run-record.js';
import { isInShift, shiftName, type DutyShift } from './shifts.js';
import { warningsOf } from './warnings.js';

/** What every paper is made from. */
export interface Desk {
  readonly record: RunRecord;
  readonly result: RunResult;
  readonly shift: DutyShift;
}

/** To the minute. A time outside the shift has its day. */
export function timeOn({ record, shift }: Desk, atS: number | undefined): string {
  if (atS === undefined) return '–';
  const { calendar } = record.model;
  return atS >= shift.startS && atS <= shift.endS ? calendar.clock(atS) : calendar.label(atS);
}

export function Warnings({ wagons }: { wagons: readonly Wagon[] }): JSX.Element {
  const hasExplosives = wagons.some(({ explosive }) => explosive);
  return (
    <>
      {warningsOf(wagons).map((text, at) => (
        <div class={hasExplosives && at === 0 ? 'warning grave' : 'warning'}>{text}</div>
      ))}
    </>
  );
}

/** Nobody should take a paper for a sound order when its plan breaks a rule, or rests on data that was not read. */
function Reservation({ result, shift }: Desk): JSX.Element | null {
  const { violations, unread } = result;
  if (violations.length === 0)
    return unread.length > 0 ? <div class="banner">{unbrokenSentence(result)}</div> : null;
  const own = violations.filter(({ atMin }) => isInShift(shift, toSeconds(atMin))).length;
  return (
    <div class="banner">{t`The plan has ${counted(violations.length, 'violation')}, ${own} in this shift. Read the report before you work to this paper.`}</div>
  );
}

interface PaperProps {
  readonly desk: Desk;
  readonly title: string;
  /** Repeated on every page, under the title. */
  readonly head?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** It starts a page. A browser repeats only a table's head over pages, so the whole paper is one table. */
export function Paper({ desk, title, head, children }: PaperProps): JSX.Element {
  const { model } = desk.record;
  const assumed = assumedSentence(desk.result);
  return (
    <section class="paper">
      <table class="frame" role="presentation">
        <thead>
          <tr>
            <td>
              <div class="heading">
                <h1>{title}</h1>
                <div>
                  <b>{yardTitle(model.scenario)}</b>
                  <br />
                  {shiftName(model, desk.shift)}
                </div>
              </div>
              {head}
            </td>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>
              <Reservation {...desk} />
              {children}
              {assumed && <p class="note">{assumed}</p>}
            </td>
          </tr>
        </tbody>
      </table>
    </section>
  );
}

export function Signature(): JSX.Element {
  return (
    <p class="signature">{t`Issued by ____________________ at ________ Received by ____________________`}</p>
  );
}

export interface Column<Row> {
  readonly title: ComponentChildren;
  /** Left out for a column that is filled in by hand. */
  readonly cell?: (row: Row) => ComponentChildren;
  readonly look?: string;
}

interface ListProps<Row> {
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly look?: string;
  readonly rowLook?: (row: Row) => string | undefined;
}

export function List<Row>({ columns, rows, look = '', rowLook }: ListProps<Row>): JSX.Element {
  return (
    <table class={`list ${look}`.trim()}>
      <thead>
        <tr>
          {columns.map(({ title, look: own }) => (
            <th class={own?.includes('number') ? 'number' : undefined}>{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr class={rowLook?.(row)}>
            {columns.map(({ cell, look: own }) => (
              <td class={cell ? own : 'blank'}>{cell?.(row)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
