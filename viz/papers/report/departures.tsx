import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import type { WagonRecord } from '../../../sim/meters/base/results.js';
import type { ReportInput } from './input.js';
import { Table } from '../parts/table.js';

interface Departure {
  readonly atMin: number;
  readonly first: WagonRecord;
  readonly blocks: Set<string>;
  wagons: number;
  dangerous: number;
}

function departuresOf({ model, result }: ReportInput): Departure[] {
  const departures = new Map<string, Departure>();
  result.wagons.forEach((record, index) => {
    const atMin = record.departureMin;
    if (atMin === undefined) return;
    const key = `${atMin} ${record.outbound}`;
    const train = departures.get(key) ?? { atMin, first: record, blocks: new Set(), wagons: 0, dangerous: 0 };
    departures.set(key, train);
    train.blocks.add(record.block);
    train.wagons++;
    if (model.wagons[index].hazardClass !== undefined) train.dangerous++;
  });
  return [...departures.values()].sort((a, b) => a.atMin - b.atMin);
}

export function Departures(input: ReportInput): JSX.Element {
  const rows = departuresOf(input).map(({ atMin, first, blocks, wagons, dangerous }) => [
    input.model.calendar.label(toSeconds(atMin)),
    first.outbound ?? '',
    first.departureTrack ?? '',
    [...blocks].join(', '),
    String(wagons),
    String(dangerous),
  ]);
  return (
    <section>
      <h2>{t`Departures`}</h2>
      {rows.length === 0 ? (
        <p>{t`No train left the yard.`}</p>
      ) : (
        <Table
          head={[t`Leaves`, t`Train`, t`Track`, t`Blocks`, t`Wagons`, t`Dangerous`]}
          rows={rows}
          numbersFrom={4}
        />
      )}
    </section>
  );
}
