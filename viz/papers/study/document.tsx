import type { JSX } from 'preact';
import { language, t } from '../../../model/base/language/language.js';
import { amount } from '../../text/format.js';
import { Head } from '../parts/head.js';
import { Table } from '../parts/table.js';
import { BandCharts, SweepChart } from './charts.js';
import { studyTables, type StudyTable } from '../../text/study.js';
import { capacityWords, interval, studyScope, type StudyInput } from '../../text/sweep.js';

function Headline({ model, result: { expectedCost, worstCost, means, sweep } }: StudyInput): JSX.Element {
  const { currency } = model.scenario.costs;
  const figures = [
    { label: t`Expected cost, ${currency}`, value: expectedCost.mean, range: interval(expectedCost) },
    { label: t`Worst 5 % of runs, ${currency}`, value: worstCost, range: '' },
    ...(model.damage
      ? [
          {
            label: t`Due to damage, ${currency}`,
            value: means.extraCost.mean,
            range: interval(means.extraCost),
          },
          {
            label: t`Extra wagon-hours`,
            value: means.extraWagonHours.mean,
            range: interval(means.extraWagonHours),
          },
        ]
      : []),
  ];
  return (
    <>
      <dl class="headline">
        {figures.map(({ label, value, range }) => (
          <div>
            <dt class="note">{label}</dt>
            <dd>{amount(value)}</dd>
            <small class="note">{range}</small>
          </div>
        ))}
      </dl>
      {sweep && capacityWords(sweep).map((sentence) => <p>{sentence}</p>)}
    </>
  );
}

function Section({ title, head, rows, totalAt, notes }: StudyTable): JSX.Element {
  return (
    <section class="whole">
      <h2>{title}</h2>
      <Table head={head} rows={rows} totalAt={totalAt} numbersFrom={1} />
      {notes.length > 0 && <p class="note">{notes.join(' ')}</p>}
    </section>
  );
}

export function StudyDocument(input: StudyInput): JSX.Element {
  const { scenario } = input.model;
  return (
    <html lang={language()}>
      <Head title={t`${scenario.name}: study`} />
      <body>
        <h1>{t`${scenario.name}: study`}</h1>
        <p class="note">
          {studyScope(input)} {t`Amounts are for a whole run, and intervals are at 95 %.`}{' '}
          {scenario.description}
        </p>
        <Headline {...input} />
        {studyTables(input).map((table) => (
          <Section {...table} />
        ))}
        <SweepChart {...input} />
        <BandCharts {...input} />
      </body>
    </html>
  );
}
