import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { chartedDays, dayCount, daySpan, rowWithin } from '../../plan-chart/days.js';
import { Legend } from '../../plan-chart/looks.js';
import { chartRows, peaksOf } from '../../plan-chart/rows.js';
import { Sheet } from '../../plan-chart/sheet.js';
import { sheetsOf, timeScale } from '../../plan-chart/sheets.js';
import type { ReportInput } from './input.js';

export function PlanCharts({ model, events, result }: ReportInput): JSX.Element {
  const { horizonS, calendar } = model;
  const rows = chartRows(model, events, result.violations);
  const days = chartedDays(horizonS, rows);
  const works = new Set(rows.flatMap(({ bars }) => bars.map(({ work }) => work)));
  const peaks = peaksOf(rows);
  const alerts = rows.flatMap(({ bars }) => bars.filter(({ work }) => work === 'alert'));
  return (
    <section>
      {days.length < dayCount(horizonS) && (
        <p class="note">{t`The run has ${dayCount(horizonS)} periods of 24 hours. Charts are drawn for the first ones and for the earliest with violations: ${days.map((day) => day + 1).join(', ')}.`}</p>
      )}
      {days.map((day) => {
        const span = daySpan(horizonS, day);
        const sheets = sheetsOf(
          rows.map((row) => rowWithin(row, span, horizonS)),
          timeScale(span),
        );
        return sheets.map((placed, at) => (
          <figure class="plan-chart">
            <h2>
              {t`Plan chart, ${calendar.label(span.startS)} to ${calendar.label(span.endS)}`}
              {sheets.length > 1 && ' ' + t`(sheet ${at + 1} of ${sheets.length})`}
            </h2>
            <Sheet rows={placed} span={span} calendar={calendar} alerts={alerts} peaks={peaks} />
            <Legend works={works} />
          </figure>
        ));
      })}
    </section>
  );
}
