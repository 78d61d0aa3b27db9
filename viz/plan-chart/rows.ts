import { shownName } from '../../model/base/language/shown-name.js';
import { t } from '../../model/base/language/language.js';
import { toSeconds } from '../../model/base/time.js';
import { ownDepartureTracks } from '../../model/layout/generated.js';
import type { YardModel } from '../../model/scenario/model.js';
import { isShared, type Asset, type Track } from '../../model/yard/parts.js';
import { closuresOf, damageLog, type DamageLog } from '../../sim/meters/damage-log.js';
import { WorkSpans } from '../../sim/meters/work-spans.js';
import { bookingsOf } from '../../sim/meters/routes.js';
import { bottleneckName } from '../../sim/yard/checks/describe-move.js';
import type { YardEvent } from '../../sim/yard/state/events.js';
import type { Violation } from '../../sim/yard/state/violation.js';
import { capitalised, DUTY_NAMES } from '../text/format.js';
import { BarRecorder } from './bars.js';
import { damageRows } from './damage.js';
import { emptyRow, type Row, type RowGroup } from './model.js';
import { PeopleRows } from './people.js';
import { addRouteBars } from './route-bars.js';

function wordsFor({ block, overflow, special }: Track): Pick<Row, 'detail' | 'purpose'> {
  return {
    detail: shownName(block?.id),
    purpose: special ? t`special ## track` : overflow ? t`overflow ## track` : undefined,
  };
}

function assetRows(model: YardModel, log: DamageLog): Map<Asset, Row> {
  const { parks, hump, engines, directions, sidings } = model;
  const rows = new Map<Asset, Row>();
  const add = (group: RowGroup, asset: Asset, words?: Pick<Row, 'detail' | 'purpose'>): unknown =>
    rows.set(asset, {
      ...emptyRow(group, shownName(asset.id)),
      ...words,
      closures: closuresOf(model, asset, log),
    });
  const firstPark = parks.reception.some(isShared) ? 'shared' : 'reception';
  for (const track of parks.reception) add(firstPark, track, wordsFor(track));
  add('hump', hump);
  for (const track of parks.sorting) add('sorting', track, wordsFor(track));
  for (const engine of engines) add('engines', engine, { detail: DUTY_NAMES[engine.duties[0]] });
  for (const track of ownDepartureTracks(model)) add('departure', track, wordsFor(track));
  for (const each of model.layout?.bottlenecks ?? [])
    rows.set(each, emptyRow('throats', capitalised(bottleneckName(each))));
  for (const line of directions)
    if (line.locomotives !== undefined || closuresOf(model, line, log).length > 0) add('locomotives', line);
  for (const siding of sidings) add('sidings', siding);
  return rows;
}

/** Where it happened, or else where its train was by then. */
function rowOf(rows: readonly Row[], { where, train, atMin }: Violation): Row | undefined {
  const atS = toSeconds(atMin);
  const holdsTrain = ({ bars }: Row): boolean =>
    bars.some(
      (bar) =>
        bar.train === train &&
        (bar.work === 'stay' || bar.work === 'signal') &&
        bar.startS <= atS &&
        atS <= bar.endS,
    );
  return rows.find(({ name }) => name === shownName(where)) ?? rows.findLast(holdsTrain);
}

/** The plan chart of a run, from the top down, with no word of how it is drawn. */
export function chartRows(
  model: YardModel,
  events: readonly YardEvent[],
  violations: readonly Violation[],
): Row[] {
  const approach = emptyRow('approach', t`Home signal ## row`);
  const log = damageLog(events, model.horizonS);
  const byAsset = assetRows(model, log);
  const people = new PeopleRows(model);
  const recorder = new BarRecorder(approach, byAsset, new WorkSpans(events), people);
  for (const event of events) recorder.record(event);
  for (const booking of bookingsOf(events)) addRouteBars(model, byAsset, booking);

  const rows = [approach, ...byAsset.values(), ...people.rows];
  const elsewhere = emptyRow('rules', t`Whole yard`);
  violations.forEach((violation, at) => {
    const mark = { atS: toSeconds(violation.atMin), number: at + 1, message: violation.message };
    (rowOf(rows, violation) ?? elsewhere).marks.push(mark);
  });
  return [...(elsewhere.marks.length > 0 ? [elsewhere] : []), ...damageRows(model, log), ...rows];
}

/** The highest level in each group. */
export function peaksOf(rows: readonly Row[]): Map<RowGroup, number> {
  const peaks = new Map<RowGroup, number>();
  for (const { group, levels } of rows)
    for (const { count } of levels) peaks.set(group, Math.max(count, peaks.get(group) ?? 1));
  return peaks;
}
