import { shownName } from '../../../model/base/language/shown-name.js';
import { t } from '../../../model/base/language/language.js';
import { MINUTE_S, toSeconds } from '../../../model/base/time.js';
import { holds, nominalCapacity, totalLengthCm } from '../../../model/yard/consist.js';
import type { Engine, Siding, Wagon } from '../../../model/yard/parts.js';
import { checkStays } from '../checks/deadlines.js';
import { describeCapacity, wagonCount } from '../checks/describe-obstacle.js';
import { onTrack, type Group } from '../state/events.js';
import { closedObstacle, type Obstacle } from '../state/obstacle.js';
import type { Yard } from '../state/yard.js';
import { light, outward } from '../../../model/layout/journeys.js';
import type { TrackLayout } from '../../../model/layout/layout.js';
import type { Passage, Stage } from '../state/interlocking.js';
import type { Deliver } from '../state/operations.js';
import type { Stay, YardView } from '../state/view.js';
import { mover, atRestS, fetching, loadOf, paceOf, passage, rollingWaitS } from '../work/passages.js';
import { unreadiness } from '../work/exchange.js';
import { beyondS, countForFront, load, sidingObstacle, tripEndS, wagonsOnSiding } from '../work/sidings.js';
import { sourcesObstacle, takesObstacle, wagonsOf, writtenTake } from '../work/takes.js';
import { withEngine, type Procedure } from './procedure.js';

export function wagonsDelivered(yard: YardView, { train, take }: Deliver): readonly Wagon[] {
  return train?.wagons ?? wagonsOf(yard, take);
}

function sourceObstacle(yard: YardView, { train, take }: Deliver): Obstacle | undefined {
  if (!train) return takesObstacle(yard, [take]);
  const stay = yard.stayOn(take.track);
  return stay?.train === train && train.siding
    ? unreadiness(stay)
    : { kind: 'trainAbsent', place: 'reception' };
}

/** To the wagons, out with them, and back alone. */
function passages(yard: YardView, layout: TrackLayout, operation: Deliver, pace?: number): Passage[] {
  const { take, engine, train } = operation;
  const { track } = take;
  const [work, siding] = [mover(engine, operation, undefined, pace), layout.sidings[operation.siding.index]];
  const wagons = wagonsDelivered(yard, operation);
  const out = outward(track, siding, loadOf(wagons));
  return [
    fetching(work, track, 'head'),
    {
      ...passage(train ? 'transfer' : 'deliver', work, [track], out),
      notBeforeS: atRestS(yard, [track], wagons),
    },
    passage('light', work, [], light(siding, engine)),
  ];
}

/** The stages of the way there and of the way back. `drawn` is called once the wagons are off their track. */
function stagesOf(yard: Yard, operation: Deliver, pace: number, drawn: () => void): Stage[][] {
  const { layout, scenario } = yard.model;
  if (!layout) return [];
  const { siding, take } = operation;
  const [fetch, out, back] = passages(yard, layout, operation, pace);
  const farS = beyondS(yard, siding, out, take.count) + toSeconds(scenario.norms.sidingUncouplingMin);
  const couplingS = Math.round(pace * toSeconds(scenario.norms.sidingCouplingMin));
  const onwardS = (): number => {
    yard.changeNow(drawn);
    return Math.round(pace * farS);
  };
  return [
    [fetch, couplingS, out, onwardS],
    [beyondS(yard, siding, back, 0), back],
  ];
}

export const deliver: Procedure<'deliver' | 'transfer'> = {
  obstacle(yard, operation) {
    const { siding, take } = operation;
    const atSource = sourceObstacle(yard, operation) ?? closedObstacle(yard, take.track, yard.nowS);
    if (atSource) return atSource;
    const wagons = wagonsDelivered(yard, operation);
    const stranger = wagons.find(({ lot }) => lot.siding !== siding);
    if (stranger) return { kind: 'notForSiding', siding, wagon: stranger };
    const there = wagonsOnSiding(yard, siding);
    if (
      there.length > 0 &&
      !holds(siding, there.length + wagons.length, totalLengthCm([...there, ...wagons]))
    ) {
      return { kind: 'frontTaken', siding, standing: there.length };
    }
    const [access, endS] = [yard.routes?.access, tripEndS(yard, siding, wagons.length)];
    return (
      sidingObstacle(yard, operation, endS) ??
      access?.obstacleTo(() => passages(yard, access.layout, operation), endS)
    );
  },

  need: (yard, { siding, take }) => ({
    task: 'siding',
    park: 'sorting',
    lastsS: tripEndS(yard, siding, take.count) - yard.nowS,
  }),

  start(yard, operation) {
    const { siding, take, engine, train } = operation;
    const { durations } = yard;
    const wagons = wagonsDelivered(yard, operation);
    const state = yard.sidings[siding.index];
    const dueS =
      yard.nowS +
      rollingWaitS(yard, wagons) +
      yard.actualS('trip', wagons[0].id, durations.tripS(siding, wagons.length));
    const backS = dueS + durations.tripS(siding, 0);
    const handles: Group[] = [{ at: 'outward', siding, wagons }];
    const [stay, source] = train ? [yard.stayOn(take.track)] : [undefined, yard.sorting.at(take.track)];
    const drawn = (): void => {
      if (source) {
        source.worked = false;
        yard.takeOff(take.track, wagons);
      } else yard.vacate(take.track);
      yard.underWay.add(wagons);
      yard.moved([onTrack(take.track, wagons)], handles);
    };
    const pace = paceOf(dueS - yard.nowS, durations.tripS(siding, wagons.length));
    const [there, home] = stagesOf(yard, operation, pace, drawn);
    if (source) source.worked = true;
    if (stay) yard.advance(stay, 'shunting');
    if (!yard.routes) drawn();
    state.worked = yard.busyEngines[engine.index] = true;
    yard.lastProgressS = Math.max(yard.lastProgressS, dueS);
    yard.charge('deliveries', backS - yard.nowS);
    const shifts = checkFront(yard, siding, wagons);

    const delivered = (): void => {
      yard.underWay.delete(wagons);
      if (!siding.repairs) checkStays(yard, wagons);
      const readyS = yard.nowS + yard.actualS('loading', wagons[0].id, shifts * siding.workS);
      const reloaded = wagons.map((wagon) => wagon.next ?? wagon);
      load(yard, siding, reloaded, readyS, handles);
    };
    const back = (): void => void (state.worked = yard.busyEngines[engine.index] = false);
    yard.perform(operation, [
      { kind: 'delivering', assets: [engine, siding], handles, dueS, stages: there, atEnd: delivered },
      { kind: 'light', assets: [engine], dueS: backS, stages: home, atEnd: back },
    ]);
  },

  write: ({ siding, engine, take, train }) =>
    train
      ? { do: 'transfer', train: train.id, engine: engine.id }
      : { do: 'deliver', siding: siding.id, engine: engine.id, from: [writtenTake(take)] },

  read(yard, step, choose) {
    if (step.do === 'transfer') {
      const stay = yard.reception.find(({ train }) => train.id === step.trainId);
      if (!stay) return { obstacle: { kind: 'trainAbsent', place: 'reception' } };
      const endS = tripEndS(yard, step.siding, stay.train.wagons.length);
      return withEngine(step, choose, endS, (engine) => transferOf(stay, step.siding, engine));
    }
    const { siding, from } = step;
    const obstacle = sourcesObstacle(yard, from);
    if (obstacle) return { obstacle };
    const [{ track, wagons }] = from;
    const take = {
      track,
      count:
        wagons ??
        Math.max(1, countForFront(siding, wagonsOnSiding(yard, siding), yard.sorting.at(track).wagons)),
    };
    const endS = tripEndS(yard, siding, take.count);
    return withEngine(step, choose, endS, (engine) => ({ kind: 'deliver', siding, take, engine }));
  },

  words: ({ siding }) => ({
    noun: t`delivery ## operation`,
    failure: t`Wagons can't be delivered to siding ${shownName(siding.id)}`,
  }),
};

export function transferOf({ train, track }: Readonly<Stay>, siding: Siding, engine: Engine): Deliver {
  return { kind: 'deliver', train, siding, take: { track, count: train.wagons.length }, engine };
}

/** A delivery that is longer than the front is loaded in several shifts. Gives their number. */
function checkFront(yard: Yard, siding: Siding, wagons: readonly Wagon[]): number {
  const fitting =
    wagons.findLastIndex((_, at) => holds(siding, at + 1, totalLengthCm(wagons.slice(0, at + 1)))) + 1;
  if (fitting === wagons.length) return 1;
  yard.report({
    rule: 'loading-front',
    atMin: yard.nowS / MINUTE_S,
    message: t`The delivery to siding ${shownName(siding.id)} (${wagonCount(wagons.length)}, ${Math.ceil(totalLengthCm(wagons) / 100)} m) is longer than its loading front of ${describeCapacity(siding)}.`,
    mend: t`Deliver ${wagonCount(fitting)} now, and the rest after they are collected.`,
    where: siding.id,
    wagons: wagons.slice(fitting).map(({ id }) => id),
    excess: { value: wagons.length - fitting, unit: 'wagons' },
  });
  return Math.max(2, Math.ceil(wagons.length / nominalCapacity(siding)));
}
