import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { damageLog } from '../../../sim/meters/damage-log.js';
import { damageSentences, outageHeadings, outageRows } from '../../text/damage.js';
import type { ReportInput } from './input.js';
import { Table } from '../parts/table.js';

function lossRows({ model: { calendar }, events }: ReportInput): string[][] {
  return events.flatMap((event) => {
    if (event.type !== 'lost' && event.type !== 'diverted') return [];
    const [what, wagons] =
      event.type === 'lost'
        ? [t`Lost on track ${event.track.id}`, event.wagons]
        : [t`Train ${event.operation.train.id} diverted`, event.operation.train.wagons];
    const dangerous = wagons.filter(({ hazardClass }) => hazardClass !== undefined);
    const special = wagons.filter((wagon) => wagon.special);
    const counts = [wagons, dangerous, special].map(({ length }) => String(length));
    return [[what, calendar.label(event.atS), ...counts]];
  });
}

export function DamageSection(input: ReportInput): JSX.Element | null {
  const { model, events, result, undamaged } = input;
  if (!model.damage) return null;
  const log = damageLog(events, model.horizonS);
  const losses = lossRows(input);
  return (
    <section>
      <h2>{t`Damage and alerts`}</h2>
      <p>{damageSentences(model, log, result.figures, undamaged).join(' ')}</p>
      {log.outages.length > 0 && (
        <Table head={outageHeadings()} rows={outageRows(model, log)} numbersFrom={5} />
      )}
      {losses.length > 0 && (
        <>
          <h3>{t`Wagons lost and diverted`}</h3>
          <Table
            head={[t`What`, t`When`, t`Wagons`, t`Dangerous`, t`Special`]}
            rows={losses}
            numbersFrom={2}
          />
        </>
      )}
    </section>
  );
}
