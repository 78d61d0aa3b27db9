import fc from 'fast-check';
import { takeWhile } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { readScenario } from '../../../cli/files/load.js';
import { asDispatcher } from '../../../cli/library/own-dispatcher.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { withDamage, withLateTrains } from '../../../model/scenario/disturb.js';
import { studyOf } from '../../../model/scenario/schema/study.js';
import { clearingHours } from '../../../sim/day/clearing.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { runYard } from '../../../sim/day/run.js';
import { dayEvents } from '../../../sim/day/work.js';
import { genomeDispatcher, liveGenomeDispatcher } from '../../../sim/dispatch/genome/genome-dispatcher.js';
import { GenomeLayout } from '../../../sim/dispatch/genome/layout.js';
import { sampleGenome } from '../../../sim/dispatch/genome/variation.js';
import { traditionalDispatcher } from '../../../sim/dispatch/traditional.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { feed } from '../../../sim/meters/base/meter.js';
import { PlanRecorder } from '../../../sim/meters/plan-recorder.js';
import { follower } from '../../../sim/planner/live/following.js';
import { replanOnNews } from '../../../sim/planner/live/replanner.js';
import { TraineeDispatcher } from '../../../sim/training/trainee.js';
import { randomDamagedYard } from '../../support/random-yard.js';

const HOUR_S = 3600;

/** What a dispatcher orders and what happens up to a moment, and the day as it could then expect it. */
function until(day, dispatcher, nowS) {
  const events = [];
  const expected = [];
  let clockS = 0;
  const watched = (yard) => {
    const own = dispatcher(yard);
    return {
      next() {
        clockS = yard.nowS;
        if (yard.nowS <= nowS && day.isWatched) expected[0] = yard.expectedDay();
        return own.next();
      },
    };
  };
  const conditions = { workS: (_kind, _id, normS) => (clockS > nowS ? normS * (day.slowness ?? 1) : normS) };
  const recorder = new PlanRecorder(day.model);
  const run = dayEvents({ ...day, conditions }, typeof dispatcher === 'function' ? watched : dispatcher);
  feed(run.pipe(takeWhile(({ atS }) => atS <= nowS)), recorder, { record: (event) => events.push(event) });
  return { orders: recorder.read().operations, events, expected };
}

/** The same day up to `nowS`, with everything changed that has neither happened nor been announced by then. */
function withOtherFuture(model, events, nowS) {
  const { strikes, alerts, seed } = model.damage.scripted;
  const restored = new Set(events.flatMap(({ type, strike }) => (type === 'restored' ? strike.id : [])));
  const past = strikes.filter(({ atS }) => atS <= nowS);
  const soonS = nowS + 1;
  const struck = withDamage(model, {
    strikes: [
      ...past.map((strike) =>
        restored.has(strike.id) ? strike : { ...strike, repairS: strike.repairS + 9 * HOUR_S },
      ),
      {
        id: 'later',
        kind: 'hump',
        asset: 'hump',
        atS: soonS,
        expectedS: 9e4,
        repairS: 9e4,
        restorationCost: 1,
        lostShare: 0,
      },
    ],
    alerts: [
      ...alerts
        .filter(({ startS }) => startS <= nowS)
        .map(({ startS, endS }) => ({ startS, endS: endS > nowS ? endS + 8 * HOUR_S : endS })),
      { startS: soonS + 60, endS: soonS + HOUR_S },
    ],
    seed,
  });
  const unannounced = model.trains.filter(
    ({ arrivalS }) => arrivalS > nowS + 60 * model.scenario.disturbances.noticeMin,
  );
  const delays = new Map(unannounced.map(({ id }, at) => [id, HOUR_S * (1 + ((5 * at) % 7))]));
  const closing = [...model.directions, ...model.tracks, ...model.engines];
  const suddenClosures = closing.map((asset) => ({ asset, startS: soonS, endS: soonS + 5 * HOUR_S }));
  return { model: { ...withLateTrains(struck, delays), suddenClosures }, delays, slowness: 3 };
}

function expectNoForesight(model, dispatcher, nowS, isWatched = false) {
  const one = until({ model, isWatched }, dispatcher, nowS);
  const other = until({ ...withOtherFuture(model, one.events, nowS), isWatched }, dispatcher, nowS);
  expect(other.orders).toEqual(one.orders);
  return [one, other];
}

/** Lets every bit of what it can read decide when it next does anything. */
const impressionable = asDispatcher((yard) => () => {
  yard.wakeAt(yard.nowMin + 7);
  return randomStream(1, JSON.stringify(yard))() < 0.5 ? yard.usualOrder() : undefined;
});

const plannedDay = (model) => ({ model, pricing: pricingOf(model) });

const genomeOf = (model, seed) => {
  const layout = new GenomeLayout(model);
  return [layout, sampleGenome(layout, randomStream(seed, 'genome'))];
};

test.each([
  ['the traditional dispatcher', () => traditionalDispatcher],
  ['a genome', (model, seed) => genomeDispatcher(...genomeOf(model, seed))],
  ['a live genome', (model, seed) => liveGenomeDispatcher(...genomeOf(model, seed))],
  [
    'a plan followed flexibly',
    (model, seed) => follower(plannedDay(model), runYard(model).plan, 'flexibly', seed),
  ],
  ['a trainee', () => (yard) => new TraineeDispatcher(yard, [1, 0, 1])],
  ["a library user's dispatcher", () => impressionable],
])('%s decides the same whatever the future holds', (_name, dispatcherFor) => {
  let orders = 0;
  fc.assert(
    fc.property(randomDamagedYard, fc.nat(), (model, seed) => {
      const nowS = seed % (model.horizonS / 2);
      orders += expectNoForesight(model, dispatcherFor(model, seed), nowS)[0].orders.length;
    }),
    { seed: 2, numRuns: 25 },
  );
  expect(orders).toBeGreaterThan(100);
});

describe('on a bundled yard under an alert, with repairs open', async () => {
  const { scenario } = await readScenario('station-s-damage');
  const study = studyOf(scenario);
  const model = compile({
    ...scenario,
    study: { ...study, replanning: { ...study.replanning, generations: 1, lookAheadHours: 8 } },
    damage: { ...scenario.damage, events: [{ at: '11:10', asset: ['engines', 'R1'], repairHours: 1 }] },
    alerts: [{ start: '11:00', end: '11:40' }],
  });
  const nowS = model.calendar.resolve('11:30');

  test('the day that a dispatcher can expect is the same', () => {
    const [one, other] = expectNoForesight(model, traditionalDispatcher, nowS, true);
    const { damage, trains, wagons, suddenClosures, scenario: known } = one.expected[0];
    expect(damage.scripted.alerts).toHaveLength(1);
    expect(other.expected[0].damage).toEqual(damage);
    expect(other.expected[0].suddenClosures).toEqual(suddenClosures);
    const times = (list) => list.map(({ id, arrivalS }) => [id, arrivalS]);
    expect([other.expected[0].trains, other.expected[0].wagons].map(times)).toEqual(
      [trains, wagons].map(times),
    );
    expect([known.alerts, known.damage.events, other.expected[0].planned]).toEqual([[], [], undefined]);
  });

  test('the replanner, which has searched by then, decides the same', () => {
    const searchesS = [];
    const [one] = expectNoForesight(model, replanOnNews(1, clearingHours(model), searchesS), nowS);
    expect(searchesS).toContain(model.calendar.resolve('11:10'));
    expect(one.orders.filter((order) => order.do === 'repair')).not.toEqual([]);
  });

  test('a written plan is followed in the same way', () => {
    const { plan } = runYard(model, { hump: 'norms' });
    const drawn = withDamage(model, model.damage.scripted);
    for (const complete of [true, false]) expectNoForesight(drawn, { ...plan, complete }, nowS);
  });
});
