import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { toSeconds } from '../../../model/base/time.js';
import { humpRows, INCIDENT_NAMES, incidentSpeed } from '../../text/hump.js';
import type { ReportInput } from './input.js';
import { Table } from '../parts/table.js';

export function HumpTables({ model, result: { hump } }: ReportInput): JSX.Element | null {
  if (!hump) return null;
  const { work, incidents } = humpRows(hump);
  return (
    <section>
      <h2>{t`The hump`}</h2>
      {!Array.isArray(model.scenario.yard.hump.profile) && (
        <p class="note">{t`Its profile is generated, not surveyed.`}</p>
      )}
      <div class="columns">
        <Table head={[t`Work`, t`Total`]} rows={work} numbersFrom={1} />
        <Table head={[t`Incident`, t`Total`]} rows={incidents} numbersFrom={1} />
      </div>
    </section>
  );
}

export function Incidents({ model, result: { incidents } }: ReportInput): JSX.Element | null {
  if (!incidents?.length) return null;
  return (
    <section>
      <h2>{t`Incidents on the hump`}</h2>
      <Table
        head={[t`When`, t`What`, t`Train`, t`Wagon`, t`Track`, t`Speed`]}
        rows={incidents.map((incident) => [
          model.calendar.label(toSeconds(incident.atMin)),
          INCIDENT_NAMES[incident.kind],
          incident.train ?? '',
          incident.wagon,
          incident.track,
          incidentSpeed(incident),
        ])}
        numbersFrom={5}
      />
    </section>
  );
}
