import { t } from '../../model/base/language/language.js';
import type { YardModel } from '../../model/scenario/model.js';
import { toSeconds } from '../../model/base/time.js';
import type { RunResult } from '../../sim/meters/base/results.js';
import { defaultHumpMode, type HumpMode } from '../../sim/day/run.js';
import { describeIncident, humpRows } from '../../viz/text/hump.js';
import { printNotice } from '../files/input.js';
import { aligned } from './figures.js';

const MOST_INCIDENTS_SHOWN = 10;

/** The model that was asked for, or else the scenario's own. Says so if a hump has to be generated. */
export function chooseHump(model: YardModel, asked: HumpMode | undefined, scenarioPath: string): HumpMode {
  const own = defaultHumpMode(model);
  if (asked === 'physics' && own === 'norms')
    printNotice(`${scenarioPath}: has no hump profile, so cuts roll down a generated hump`);
  return asked ?? own;
}

/** Ends in an empty line. By the norms there is nothing to tell. */
export function humpLines({ calendar }: YardModel, { hump, incidents = [] }: RunResult): string[] {
  if (!hump) return [];
  const rows = humpRows(hump);
  const hidden = incidents.length - MOST_INCIDENTS_SHOWN;
  return [
    ...aligned([...rows.work, ...rows.incidents.map(([label, text]) => [`  ${label}`, text])]),
    '',
    incidents.length > 0 ? t`Incidents on the hump:` : t`No incident on the hump.`,
    ...incidents
      .slice(0, MOST_INCIDENTS_SHOWN)
      .map((incident) => `  ${calendar.label(toSeconds(incident.atMin))}  ${describeIncident(incident)}`),
    ...(hidden > 0 ? ['  ' + t`… and ${hidden} more, which --json and --out list`] : []),
    '',
  ];
}
