import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { genomeDispatcher } from '../../../sim/dispatch/genome/genome-dispatcher.js';
import { GenomeLayout } from '../../../sim/dispatch/genome/layout.js';
import { traditionalDispatcher } from '../../../sim/dispatch/traditional.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { pricingOf } from '../../../sim/day/pricing.js';
import { resultOf, runYard } from '../../../sim/day/run.js';
import { UNPRICED } from '../../../sim/day/work.js';
import { simulate } from '../../../sim/yard/simulate.js';
import { audit } from '../../support/audit.js';
import { randomFullYard, randomYard } from '../../support/random-yard.js';
import { eventsOf } from '../../support/small-yard.js';

const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
};

function dispatcherFor(model, seed) {
  if (seed % 3 === 0) return traditionalDispatcher;
  const layout = new GenomeLayout(model);
  return genomeDispatcher(layout, Float64Array.from({ length: layout.geneCount }, randomStream(seed)));
}

// The properties draw the same cases, so each is worked once. A long hunt could not keep them all.
const KEPT_CASES = 300;
const cases = new Map();
afterAll(() => cases.clear());

function workedCase(model, seed) {
  const key = JSON.stringify([model.scenario, seed]);
  if (cases.has(key)) return cases.get(key);
  const run = simulate(model, dispatcherFor(model, seed));
  const pricing = pricingOf(model);
  const worked = { model, seed, run, pricing, result: resultOf(model, run, 'norms', pricing) };
  if (cases.size < KEPT_CASES) cases.set(key, worked);
  return worked;
}

function forAnyRun(check) {
  fc.assert(
    fc.property(randomFullYard, fc.nat(), (model, seed) => void check(workedCase(model, seed))),
    settings,
  );
}

describe('any yard, traffic and genome', () => {
  it('never loses or doubles a wagon, overfills a track or uses a busy or closed asset', () => {
    const seen = new Set();
    forAnyRun(({ model, run, result }) => {
      const events = [];
      run.subscribe((event) => events.push(event));
      const places = [...audit(model, events).values()];
      const gone = places.filter((place) => place === 'gone').length;
      expect(result.figures).toMatchObject({
        wagonsIn: places.length,
        wagonsOut: gone,
        wagonsLeft: places.length - gone,
        wagonsLost: 0,
      });
      for (const step of result.plan.operations)
        seen.add(step.do).add(step.from?.length > 1 && 'several tracks');
      for (const { rule } of result.violations) seen.add(rule);
    });
    expect([...seen]).toEqual(
      expect.arrayContaining([
        'rehump',
        'several tracks',
        'depart',
        'gridlock',
        'finish',
        'deliver',
        'collect',
        'call',
        'send',
        'test',
        'late-departure',
      ]),
    );
  });

  it('breaks no rule that a dispatcher can always keep, except with a booked train, which goes as booked', () => {
    const unavoidable = ['gridlock', 'late-departure', 'priority-train', 'stay-norm'];
    forAnyRun(({ result }) => {
      expect(
        result.violations.filter(({ rule, train }) => !unavoidable.includes(rule) && train !== 'booked'),
      ).toEqual([]);
    });
  });

  it('replays its own plan exactly', () => {
    forAnyRun(({ model, pricing, result }) =>
      expect(runYard(model, { plan: result.plan, pricing })).toEqual(result),
    );
  });

  it('gives the figures that a wagon-by-wagon sum gives', () => {
    forAnyRun(({ model, result }) => {
      if (model.sidings.length > 0) return;
      const { costs, risk } = model.scenario;
      const unburdened = compile({
        ...model.scenario,
        costs: { ...costs, chargeLeftovers: false },
        risk: { ...risk, constant: true },
      });
      const { figures, wagons } = runYard(unburdened, { plan: result.plan });
      const hours = wagons.map(({ arrivalMin, departureMin }) =>
        arrivalMin === undefined ? 0 : ((departureMin ?? model.horizonS / 60) - arrivalMin) / 60,
      );
      const total = (weight) => hours.reduce((sum, stay, at) => sum + stay * weight(model.wagons[at]), 0);
      expect(figures.costTerms.wagonHours).toBeCloseTo(
        total(() => 40),
        1,
      );
      expect(figures.riskExposure).toBeCloseTo(
        total((wagon) => wagon.riskPerHour),
        3,
      );
      expect(figures.meanDwellHours * figures.wagonsIn).toBeCloseTo(
        total(() => 1),
        6,
      );
    });
  });

  it('keeps the same invariants under a damaged plan, whether or not the rules complete it', () => {
    forAnyRun(({ model, seed, result }) => {
      const random = randomStream(seed, 'damage');
      const kept = result.plan.operations.filter(() => random() > 0.15);
      const formed = new Set([
        ...model.trains.map(({ id }) => id),
        ...kept.map((step) => (step.do === 'pull' || step.do === 'collect') && step.train),
      ]);
      const operations = kept
        .filter((step) => !step.train || formed.has(step.train))
        .map((step) => ({
          ...step,
          ...(random() < 0.2 && {
            at: model.calendar.format(Math.floor(random() * model.horizonS)),
            slot: undefined,
          }),
          ...(random() < 0.3 && { engine: undefined, to: undefined, slot: undefined, service: undefined }),
          ...(random() < 0.3 &&
            step.do === 'pull' && { track: undefined, from: step.from.map(({ track }) => ({ track })) }),
        }));
      audit(model, eventsOf(model, { plan: { version: 1, complete: seed % 2 === 0, operations } }));
    });
  });

  it('is never left standing by the traditional dispatcher without a gridlock being reported', () => {
    fc.assert(
      fc.property(randomYard, (short) => {
        // Long after the last arrival and closure, and with no timetable to run out.
        const directions = short.directions.map((direction) =>
          Object.assign(direction, { byTimetable: false, openSlots: [] }),
        );
        const month = { ...short, directions, horizonS: 30 * 86_400 };
        const { wagons, violations } = runYard(month, { pricing: UNPRICED });
        const stuck = wagons.some(
          (wagon) => wagon.inbound && wagon.sortingTrack === undefined && wagon.departureMin === undefined,
        );
        expect(violations.some(({ rule }) => rule === 'gridlock')).toBe(stuck);
      }),
      settings,
    );
  });
});
