import { arrangeBarriers } from '../../../../model/rules/barriers.js';
import { allGoods } from '../../../../model/yard/consist.js';
import { disorderOf, rankIn } from '../../../../model/yard/groups.js';
import type { Service, Wagon } from '../../../../model/yard/parts.js';
import type { NormKey, Question } from '../fitting/question.js';
import { inOrderOf, reportedWagons, type Log, type Visit } from './log.js';
import { sumsQuestion, type Sum } from './sums.js';

/** What it takes to put wagons in their service's order, and barriers between them. */
function shuntingOf({ model }: Log, taken: readonly Wagon[], { order }: Service): Sum['counts'] {
  const rank = order && rankIn(order);
  const disorder = rank && disorderOf(taken, rank);
  const wagons = disorder ? taken.toSorted((a, b) => rank(a) - rank(b)) : taken;
  const needsBarriers = model.rules.needsBarriers(allGoods(wagons));
  return {
    barrierShuntMin: needsBarriers ? arrangeBarriers(wagons, model.rules.barriers, rank).moves : 0,
    sortMinPerCut: disorder?.cuts,
    sortMinPerWagon: disorder?.wagons,
    pullExtraTrackMin: disorder && disorder.groups - 1,
  };
}

function sumOf(log: Log, visit: Visit): Sum | undefined {
  const { at, history, pull, track } = visit;
  const { 'pull-start': fromMin, 'pull-end': toMin } = at;
  const from = history.stages['pull-start']?.from;
  if (fromMin === undefined || toMin === undefined) return undefined;
  const operation = pull?.operation?.kind === 'pull' ? pull.operation : undefined;
  const takes = pull?.handles.flatMap((group) => ('track' in group ? group : [])) ?? [];
  const taken = takes.flatMap(({ wagons }) => wagons);
  const [wagons, tracks] = [reportedWagons(visit) ?? taken.length, from?.length ?? takes.length];
  if (wagons === 0) return undefined;
  const to = track ?? operation?.track;
  const isInPlace = to?.park === 'sorting';
  const shunting = operation ? shuntingOf(log, taken, operation.service) : {};
  // Shunting that the replay may only imagine would seem to have taken no time.
  if (!log.knowsConsists && Object.values(shunting).some(Boolean)) return undefined;
  // Facts do not say where dangerous wagons stood, so the time for barriers is never taken from them.
  const { barrierShuntMin: barriers, ...sorting } = shunting;
  if (barriers) return undefined;
  const counts = { ...sorting, pullMinPerWagon: wagons, formInPlaceMin: Number(isInPlace) };
  const regroupings = shunting.pullExtraTrackMin ?? 0;
  if (!log.moves) {
    const moving = { pullMin: Number(!isInPlace), pullExtraTrackMin: regroupings + tracks - 1 };
    return { fromMin, toMin, counts: { ...counts, ...moving } };
  }
  if (!operation || !to) return undefined;
  const regroupingMin = regroupings * (log.model.usualTimes?.pullExtraTrackMin ?? 0);
  const knownMin = log.moves.pull(operation.engine, takes, to) + regroupingMin;
  return Number.isNaN(knownMin) ? undefined : { fromMin, toMin, counts, knownMin };
}

export function pullQuestion(log: Log): Question {
  const sums = log.visits.flatMap((visit) => sumOf(log, visit) ?? []);
  const extras: NormKey[] = ['sortMinPerWagon', 'sortMinPerCut', 'formInPlaceMin'];
  return log.moves
    ? sumsQuestion(sums, [...extras, 'pullMinPerWagon'], [], 'start')
    : sumsQuestion(sums, ['pullMinPerWagon', ...extras, 'pullExtraTrackMin', 'pullMin'], ['pullMin']);
}

/** With so many engines, a pull waits for one of that many before it to end, and for its engine to come back. */
export function returnQuestion(log: Log, mostSpread: number): Question {
  const engines = log.model.enginesFor.pull.length;
  let last: { endMin: number; isReported: boolean }[] = [];
  const sums = inOrderOf(log, 'pull-start').flatMap(({ visit, atMin }) => {
    const [awaited, endMin] = [last.at(engines - 1), visit.at['pull-end']];
    const own = { endMin: endMin ?? atMin, isReported: endMin !== undefined };
    last = [...last.slice(0, engines - 1), own].sort((a, b) => b.endMin - a.endMin);
    return awaited?.isReported
      ? { fromMin: awaited.endMin, toMin: atMin, counts: { engineReturnMin: 1 } }
      : [];
  });
  return {
    ...sumsQuestion(sums, ['engineReturnMin'], ['engineReturnMin'], 'start'),
    spreads: [0, mostSpread],
  };
}
