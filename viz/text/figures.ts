import { t } from '../../model/base/language/language.js';
import type { Figures } from '../../sim/meters/base/results.js';
import { formatNumber } from './format.js';

export interface FigureRow {
  readonly label: string;
  readonly value: (figures: Figures) => number;
  readonly text: (figures: Figures) => string;
}

function row(label: string, value: FigureRow['value'], digits: 0 | 1 | 2 = 0): FigureRow {
  return { label, value, text: (figures) => formatNumber(value(figures), digits) };
}

export function damageTerms(): FigureRow[] {
  return [
    row(t`Restoration`, (figures) => figures.costTerms.restoration ?? 0),
    row(t`Lost wagons and cargo`, (figures) => figures.costTerms.irreversible ?? 0),
    row(t`Diesel traction and diversions`, (figures) => figures.costTerms.carryingOn ?? 0),
  ];
}

/** The figures of a run as people read them, on the screen and in the report. */
export function figureRows(
  currency: string,
  hasDamage = false,
): Record<'headline' | 'costTerms' | 'traffic', FigureRow[]> {
  return {
    headline: [
      row(t`Cost, ${currency}`, (figures) => figures.cost),
      row(t`Risk exposure, ${currency}`, (figures) => figures.riskExposure),
      row(t`Mean dwell, h`, (figures) => figures.meanDwellHours, 2),
    ],
    costTerms: [
      row(t`Wagon-hours in the yard`, (figures) => figures.costTerms.wagonHours),
      row(t`Train locomotives`, (figures) => figures.costTerms.locomotives),
      row(t`Trains at the home signal`, (figures) => figures.costTerms.homeSignal),
      row(t`Deliveries to sidings`, (figures) => figures.costTerms.deliveries),
      row(t`Collections from sidings`, (figures) => figures.costTerms.collections),
      row(t`Shunting for dangerous goods`, (figures) => figures.costTerms.dangerousShunting),
      row(t`Charge for work left at the end`, (figures) => figures.costTerms.leftovers),
      ...(hasDamage ? damageTerms() : []),
    ],
    traffic: [
      row(t`Wagons in`, (figures) => figures.wagonsIn),
      row(t`Wagons out`, (figures) => figures.wagonsOut),
      row(t`Wagons left`, (figures) => figures.wagonsLeft),
      row(t`Wagons lost`, (figures) => figures.wagonsLost),
      ...(hasDamage ? [row(t`Wagons diverted (part of out)`, (figures) => figures.wagonsDiverted ?? 0)] : []),
      row(t`Wagons humped again`, (figures) => figures.wagonsRehumped),
      row(t`Trains out`, (figures) => figures.trainsOut),
      row(t`Train-hours at the home signal`, (figures) => figures.homeSignalTrainHours, 1),
    ],
  };
}
