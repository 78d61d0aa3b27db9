import { t, translated } from '../../model/base/language/language.js';
import type { IncidentKind } from '../../sim/hump/outcome.js';
import type { HumpFigures, IncidentRecord } from '../../sim/meters/base/results.js';
import { formatNumber } from './format.js';

const KMH_PER_MPS = 3.6;

export const INCIDENT_NAMES: Readonly<Record<IncidentKind, string>> = translated(() => ({
  'catch-up': t`Catch-up on the descent`,
  'switch-not-thrown': t`Switch not thrown`,
  'fast-entry': t`Fast entry into a retarder`,
  'hard-coupling': t`Hard coupling`,
  fouling: t`Stop that fouls the switches`,
}));

export type IncidentFacts = Pick<IncidentRecord, 'kind' | 'wagon' | 'track' | 'speedMps'>;

type Row = [label: string, text: string];

/** The hump's figures as people read them. */
export function humpRows(hump: HumpFigures): Record<'work' | 'incidents', Row[]> {
  const kinds = Object.keys(INCIDENT_NAMES) as IncidentKind[];
  return {
    work: [
      [t`Cuts`, formatNumber(hump.cuts)],
      [t`Cuts set by engine`, formatNumber(hump.cutsSetByEngine)],
      [t`Gaps left, m`, formatNumber(hump.gapsM)],
      [t`Trimming, min`, formatNumber(hump.trimmingMin)],
      [t`Incidents per 100 rolling cuts`, formatNumber(100 * hump.incidentsPerCut, 1)],
    ],
    incidents: kinds.map((kind) => [INCIDENT_NAMES[kind], formatNumber(hump.incidentsByKind[kind])]),
  };
}

/** In km/h, as the coupling limits are. */
export function incidentSpeed({ speedMps }: IncidentFacts): string {
  return t`${formatNumber(speedMps * KMH_PER_MPS, 1)} km/h`;
}

export function describeIncident(incident: IncidentFacts): string {
  const { kind, wagon, track, speedMps } = incident;
  const speed = speedMps > 0 ? `, ${incidentSpeed(incident)}` : '';
  return t`${INCIDENT_NAMES[kind]}: wagon ${wagon}, track ${track}${speed}`;
}
