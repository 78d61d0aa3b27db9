import { computed, signal, useSignalEffect } from '@preact/signals';
import type { JSX, TargetedPointerEvent } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S, toSeconds } from '../../../model/base/time.js';
import type { Violation } from '../../../sim/yard/state/violation.js';
import { ticksOf } from '../../base/steps.js';
import { Legend } from '../../plan-chart/looks.js';
import { GROUP_NAMES, type Row } from '../../plan-chart/model.js';
import { chartRows, peaksOf } from '../../plan-chart/rows.js';
import { Sheet } from '../../plan-chart/sheet.js';
import { SHEET } from '../../plan-chart/sheets.js';
import { Editor } from '../edit/editor.js';
import { chosenStep, stepOf, writtenPlan } from '../edit/state.js';
import { Select } from '../parts/select.js';
import { chosenLanguage } from '../store/language.js';
import { playback, run, session } from '../store/session.js';
import { drawerTab, wantedFinding } from '../store/view.js';
import { pageStart, stackedRows } from '../time/chart-layout.js';
import { useWidth } from '../time/width.js';
import { findingOn } from './finding.js';
import { Grips } from './grips.js';

const PAGE_HOURS = [3, 6, 12, 24];
/** The sheet is lettered for paper. */
const LEAST_SCALE = 1.15;
const TICK_PX = 85;
/** A time with its day takes more room, above all in Ukrainian. */
const TICK_LETTER_PX = 9;

const pageHours = signal(6);
/** Until somebody says otherwise, the chart takes the yard's place while a panel leaves it little room. A lesson needs its yard. */
const askedFull = signal<boolean>();
const isFull = computed(
  () => askedFull.value ?? (drawerTab.value !== undefined && drawerTab.value !== 'training'),
);
const wantedStartS = signal(0);

const rows = computed(() => {
  const { model, events, result } = run.value;
  void chosenLanguage.value;
  return chartRows(model, events, result.violations);
});

const page = computed(() => {
  const { horizonS } = run.value.model;
  const lengthS = Math.min(horizonS, pageHours.value * HOUR_S);
  const startS = Math.max(0, Math.min(wantedStartS.value, horizonS - lengthS));
  return { startS, endS: startS + lengthS, lengthS };
});

function turn(pages: number): void {
  wantedStartS.value = page.value.startS + pages * page.value.lengthS;
}

/** Puts the clock at a violation, chooses its operation and turns to it. Gives its row. */
function turnTo(violation: Violation): Row | undefined {
  const { plan } = session.value;
  const { row, bar } = findingOn(rows.value, run.value, plan, violation);
  const atS = toSeconds(violation.atMin);
  playback.pauseAt(atS);
  const written = plan === writtenPlan.value ? violation.operation : undefined;
  chosenStep.value = written ?? (bar?.operation === undefined ? undefined : stepOf(bar.operation));
  // Both the moment and the operation, if they fit on one page.
  const startS = bar?.startS ?? atS;
  const { lengthS } = page.value;
  wantedStartS.value = (Math.abs(startS - atS) < 0.8 * lengthS ? (startS + atS) / 2 : startS) - lengthS / 2;
  return row;
}

function Cursor({ leftOf }: { leftOf: (atS: number) => number }): JSX.Element | null {
  const atS = playback.cursor.value;
  if (atS < page.value.startS || atS > page.value.endS) return null;
  return <div class="chart-cursor" style={{ translate: `${leftOf(atS)}px` }} />;
}

function Chart(): JSX.Element {
  const [ref, width] = useWidth();
  const { calendar, horizonS } = run.value.model;
  const { startS, endS, lengthS } = page.value;
  const all = rows.value;
  const scale = Math.max(LEAST_SCALE, width / SHEET.width);
  // The sheet keeps its width. What the panel has no room for is cut off, and lies beyond the page's end.
  const perS = Math.max(1, width / scale - SHEET.left - SHEET.right) / lengthS;
  const span = useMemo(
    () => ({ startS, endS: startS + (SHEET.width - SHEET.left - SHEET.right) / perS }),
    [startS, perS],
  );
  const placed = useMemo(() => (width > 0 ? stackedRows(all, span, horizonS) : []), [all, span]);
  const finding = wantedFinding.value;
  const [wantedRow, setWantedRow] = useState<Row>();
  useEffect(() => {
    if (!finding) return;
    wantedFinding.value = undefined;
    setWantedRow(turnTo(finding));
  }, [finding]);
  // Rows have their heights only once the page is turned.
  useEffect(() => {
    const top = placed.find(({ row }) => row.group === wantedRow?.group && row.name === wantedRow.name)?.top;
    if (top === undefined) return;
    ref.current?.scrollTo({ top: scale * top - ref.current.clientHeight / 2 });
    setWantedRow(undefined);
  }, [wantedRow, placed]);
  const leftOf = (atS: number): number => scale * (SHEET.left + perS * (atS - startS));
  const scrub = (event: TargetedPointerEvent<HTMLElement>): void => {
    const fromLeft = event.clientX - event.currentTarget.getBoundingClientRect().left - leftOf(startS);
    if (event.buttons === 1 && fromLeft >= 0) playback.seek(Math.min(endS, startS + fromLeft / scale / perS));
  };
  const slide = (event: WheelEvent): void => {
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      turn((event.deltaX || event.deltaY) / width);
  };
  return (
    <div class="chart">
      <div class="chart-tools">
        <select
          aria-label={t`Go to rows`}
          value=""
          onChange={({ currentTarget }) => {
            ref.current?.scrollTo({
              top: scale * (Number(currentTarget.value) - SHEET.axis - SHEET.heading),
            });
            currentTarget.value = '';
          }}
        >
          <option value="" hidden>{t`Go to rows`}</option>
          {placed.map(
            ({ row, top, opensGroup }) => opensGroup && <option value={top}>{GROUP_NAMES[row.group]}</option>,
          )}
        </select>
        <button aria-label={t`Earlier`} title={t`Earlier`} onClick={() => turn(-0.5)}>
          ‹
        </button>
        <Select
          label={t`Hours shown`}
          chosen={pageHours}
          values={PAGE_HOURS}
          name={(hours) => t`${hours} h`}
        />
        <button aria-label={t`Later`} title={t`Later`} onClick={() => turn(0.5)}>
          ›
        </button>
        <button popovertarget="chart-key">{t`Signs`}</button>
        <button data-chart-size onClick={() => (askedFull.value = !isFull.value)}>
          {isFull.value ? t`Show the yard` : t`Whole screen`}
        </button>
        <aside id="chart-key" popover="auto">
          <Legend works={new Set(all.flatMap(({ bars }) => bars.map(({ work }) => work)))} />
        </aside>
      </div>
      <div class="chart-body">
        <div class="chart-axis" onPointerDown={scrub} onPointerMove={scrub}>
          {ticksOf(
            calendar,
            page.value,
            width / Math.max(TICK_PX, TICK_LETTER_PX * calendar.label(page.value.endS).length),
          ).map((atS) => (
            <span style={{ left: `${leftOf(atS)}px` }}>{calendar.label(atS)}</span>
          ))}
        </div>
        <div
          class="chart-rows"
          ref={ref}
          tabIndex={0}
          role="group"
          aria-label={t`Plan chart`}
          onWheel={slide}
          onKeyDown={keepScrollKeys}
        >
          {placed.length > 0 && (
            <div style={{ width: `${scale * SHEET.width}px`, margin: `${-scale * SHEET.axis}px 0` }}>
              <Sheet
                rows={placed}
                span={span}
                calendar={calendar}
                alerts={all.flatMap(({ bars }) => bars.filter(({ work }) => work === 'alert'))}
                peaks={peaksOf(all)}
              />
              <Grips rows={placed} span={span} scale={scale} perS={perS} />
            </div>
          )}
        </div>
        <Cursor leftOf={leftOf} />
      </div>
    </div>
  );
}

/** With the focus on the rows these keys scroll them, and leave the clock alone. */
function keepScrollKeys(event: KeyboardEvent): void {
  if (['ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'].includes(event.key)) event.stopPropagation();
}

export function ChartPanel(): JSX.Element {
  useSignalEffect(() => {
    void pageHours.value;
    const { startS, lengthS } = page.peek();
    const nextS = pageStart(startS, lengthS, playback.cursor.value);
    if (nextS !== startS) wantedStartS.value = nextS;
  });
  return (
    <div class={isFull.value ? 'chart-panel full' : 'chart-panel'}>
      <Chart />
      <Editor page={page.value} />
    </div>
  );
}
