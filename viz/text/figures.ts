import { yardTitle } from './yard-title.js';
import { shipped, t } from '../../model/base/language/language.js';
import { HOUR_S } from '../../model/base/time.js';
import type { YardModel } from '../../model/scenario/model.js';
import type { Figures } from '../../sim/meters/base/results.js';
import type { Point } from '../../sim/planner/conclusion.js';
import { counted, currencyOf, formatChange, formatNumber } from './format.js';
import type { Rows, Share } from './table.js';

export interface FigureRow {
  readonly label: string;
  readonly value: (figures: Figures) => number;
  readonly text: (figures: Figures) => string;
}

function row(label: string, value: FigureRow['value'], digits: 0 | 1 | 2 = 0): FigureRow {
  return { label, value, text: (figures) => formatNumber(value(figures), digits) };
}

function damageTerms(): FigureRow[] {
  return [
    row(t`Restoration`, (figures) => figures.costTerms.restoration ?? 0),
    row(t`Lost wagons and cargo`, (figures) => figures.costTerms.irreversible ?? 0),
    row(t`Diesel traction and diversions`, (figures) => figures.costTerms.carryingOn ?? 0),
  ];
}

/** It is the published term, and few dispatchers know it. */
export function exposureExplained(): string {
  return t`Risk exposure is the loss to be expected from accidents with dangerous goods: an accident's chance times its loss, added up over every hour that such wagons spend in the yard.`;
}

/** The figures of a run as people read them, on the screen and in the report. */
export function figureRows(
  currencyCode: string,
  hasDamage = false,
): Record<'headline' | 'costTerms' | 'traffic', FigureRow[]> {
  const currency = shipped(currencyCode);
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

export function figurePairs(rows: readonly FigureRow[], figures: Figures): string[][] {
  return rows.map(({ label, text }) => [label, text(figures)]);
}

/** Each figure before and after, and its change. */
export function changeRows(
  rows: readonly FigureRow[],
  before: Figures,
  after: Figures,
  unchanged = '',
): string[][] {
  return rows.map(({ label, value, text }) => [
    label,
    text(before),
    text(after),
    formatChange(value(before), value(after)) || unchanged,
  ]);
}

/** The terminal's choice: of the cost's terms, only those of damage. */
export function briefRows({ scenario, damage }: YardModel): FigureRow[] {
  const { headline, traffic } = figureRows(scenario.costs.currency, damage !== undefined);
  const [cost, ...others] = headline;
  const terms = damage ? damageTerms().map((row) => ({ ...row, label: `  ${row.label}` })) : [];
  return [cost, ...terms, ...others, ...traffic];
}

/** The total is the last row. */
export function costTermRows({ scenario, damage }: YardModel, figures: Figures): Rows<string | Share> {
  const currency = currencyOf(scenario);
  const { costTerms } = figureRows(currency, damage !== undefined);
  return [
    [t`Cost term`, currency, t`Share`],
    ...costTerms.map(({ label, text, value }) => [
      label,
      text(figures),
      { share: value(figures) / (figures.cost || 1) },
    ]),
    [t`Total`, formatNumber(figures.cost), ''],
  ];
}

export function describeScenario({ scenario, trains, wagons, blocks, horizonS }: YardModel): string {
  const facts = [
    counted(trains.length, 'train'),
    counted(wagons.length, 'wagon'),
    counted(blocks.length, 'block'),
    t`${Number((horizonS / HOUR_S).toFixed(2))} h`,
  ];
  return `${yardTitle(scenario)}: ${facts.join(', ')}`;
}

function saving(before: number, after: number, noun: string): string {
  if (Math.abs(after - before) <= 0.0005 * before) return t`the same ${noun}`;
  if (before === 0) return t`more ${noun}`;
  const change = formatNumber((100 * Math.abs(after - before)) / before, 1);
  return after < before ? t`${change} % less ${noun}` : t`${change} % more ${noun}`;
}

/** "6.5 % less cost and 8.0 % less risk exposure". Without dangerous goods, the cost alone. */
export function describeGain(baseline: Point, chosen: Point): string {
  const cost = saving(baseline.cost, chosen.cost, t`cost ## gained`);
  if (baseline.riskExposure === 0) return cost;
  return t`${cost} and ${saving(baseline.riskExposure, chosen.riskExposure, t`risk exposure ## gained`)}`;
}
