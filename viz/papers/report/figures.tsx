import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { figureRows } from '../../text/figures.js';
import type { ReportInput } from './input.js';
import { Share } from './shares.js';
import { Table } from '../parts/table.js';

export function Headline({ model, result: { figures } }: ReportInput): JSX.Element {
  return (
    <dl class="headline">
      {figureRows(model.scenario.costs.currency).headline.map((row) => (
        <div>
          <dt class="note">{row.label}</dt>
          <dd>{row.text(figures)}</dd>
        </div>
      ))}
    </dl>
  );
}

export function FigureTables({ model, result: { figures } }: ReportInput): JSX.Element {
  const { currency } = model.scenario.costs;
  const { headline, costTerms, traffic } = figureRows(currency, model.damage !== undefined);
  const terms = costTerms.map((row) => [
    row.label,
    row.text(figures),
    <Share share={row.value(figures) / (figures.cost || 1)} />,
  ]);
  return (
    <section class="whole">
      <h2>{t`Cost and traffic`}</h2>
      <div class="columns uneven">
        <Table
          head={[t`Cost term`, currency, t`Share`]}
          rows={[...terms, [t`Total`, headline[0].text(figures), '']]}
          totalAt={terms.length}
          numbersFrom={1}
        />
        <Table
          head={[t`Traffic`, t`Total`]}
          rows={traffic.map((row) => [row.label, row.text(figures)])}
          numbersFrom={1}
        />
      </div>
    </section>
  );
}
