import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import { UtilisationMeter, type Use } from '../../../sim/meters/utilisation.js';
import { capitalised, formatNumber } from '../../text/format.js';
import { resourceName } from '../../text/resources.js';
import type { ReportInput } from './input.js';
import { percent, Share } from './shares.js';
import { Table } from '../parts/table.js';

const GUIDE_PERCENT = { least: 15, most: 30 };

function nameOf(use: Use): string {
  return use.kind === 'slots' ? t`Open slots to ${use.of}` : capitalised(resourceName(use));
}

function judgement(reserve: number): string {
  const { least, most } = GUIDE_PERCENT;
  const shown = Math.round(100 * reserve);
  if (shown < least) return t`below the guide of ${least} to ${most} %: a delay here is slow to be made up`;
  return shown > most
    ? t`above the guide of ${least} to ${most} %: there is room for more traffic`
    : t`within the guide of ${least} to ${most} %`;
}

export function UtilisationTable({ model, events }: ReportInput): JSX.Element {
  const meter = new UtilisationMeter(model);
  for (const event of events) meter.record(event);
  const { uses, bottleneck, reserve } = meter.read();
  const amount = ({ kind }: Use, value: number): string =>
    kind === 'slots' ? formatNumber(value) : t`${formatNumber(value / HOUR_S, 1)} h`;
  return (
    <section class="whole">
      <h2>{t`Utilisation`}</h2>
      {bottleneck && (
        <p>
          {t`Bottleneck:`} <b>{nameOf(bottleneck)}</b>,{' '}
          {t`used to ${percent(bottleneck.share)}. The capacity reserve is`} <b>{percent(reserve)}</b>,{' '}
          {judgement(reserve)}.
        </p>
      )}
      <Table
        head={[t`Resource`, t`Number`, t`Used`, t`Available`, t`Utilisation`]}
        rows={uses.map((use) => [
          use === bottleneck ? <b>{nameOf(use)}</b> : nameOf(use),
          String(use.count),
          amount(use, use.used),
          amount(use, use.available),
          <Share share={use.share} />,
        ])}
        numbersFrom={1}
      />
      <p class="note">
        {model.damage
          ? t`Closures, outages and alerts are not available time.`
          : t`Closures are not available time.`}{' '}
        {t`The hump is in use during humping, trimming and the interval after it. A train holds its track while it waits too, so a full park may be the sign of a shortage further on. A sorting track counts by how full it is.`}
      </p>
    </section>
  );
}
