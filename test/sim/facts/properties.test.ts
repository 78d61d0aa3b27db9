import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { recordedRun } from '../../../sim/day/run.js';
import { randomStream } from '../../../sim/kernel/random.js';
import { factsOfRun } from '../../../sim/meters/facts.js';
import { validated } from '../../../model/base/validate.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { handoverS, nextShift } from '../../../sim/shift/handover.js';
import { diagramOf } from '../../../viz/network/diagram.js';
import { timelineOf } from '../../../viz/timeline/timeline.js';
import { realDay, shuffled } from '../../support/facts.js';
import { randomLaidOutWorkingYard } from '../../support/random-layout.js';
import {
  randomDamagedWorkingYard,
  randomFullYard,
  randomWorkingYard,
  randomYard,
} from '../../support/random-yard.js';

const settings = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 40),
  endOnFailure: true,
};

const anyYard = fc.oneof(
  randomFullYard,
  randomWorkingYard,
  randomDamagedWorkingYard,
  randomLaidOutWorkingYard,
);
const pace = fc.constantFrom(0.5, 0.8, 1.3, 2);
const run = (model, plan?) => recordedRun(model, { hump: 'norms', plan });

/** With gaps, slips of time, and track lists that are mostly wrong. */
function spoilt(model, facts, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const anyTime = () => model.calendar.exactly(Math.floor(random() * model.horizonS));
  const kept = facts
    .filter(() => random() > 0.25)
    .map((fact) => (random() < 0.1 ? { ...fact, time: anyTime() } : fact));
  const lists =
    model.wagons.length === 0
      ? []
      : [0, 1, 2].map(() => ({
          time: anyTime(),
          fact: 'wagons',
          track: pick(model.parks.sorting).id,
          wagons: [...new Set([0, 1, 2].map(() => pick(model.wagons).id))].join(' + '),
        }));
  return [...kept, ...lists];
}

describe('a run with facts', () => {
  it('repeats the times of a day that was worked at another pace', () => {
    fc.assert(
      fc.property(randomYard, pace, (model, factor) => {
        const real = realDay(model, factor);
        fc.pre(real.facts.length > 0);
        const twin = compile({ ...model.scenario, facts: real.facts });
        const { events, result } = run(twin);
        const line = ({ time, fact, train, track }) => [time, fact, train, track].join(' ');
        const repeated = new Set(factsOfRun(twin, events).map(line));
        // Where it has had to guess a train's wagons, it says so.
        fc.pre(result.facts.notes.length === 0);
        expect(result.facts.setAside).toEqual([]);
        expect(real.facts.map(line).filter((each) => !repeated.has(each))).toEqual([]);
      }),
      settings,
    );
  });

  it('loses no wagon, can be drawn, and is the same in any order of rows, whatever the facts say', () => {
    fc.assert(
      fc.property(anyYard, pace, fc.nat(), (model, factor, seed) => {
        const random = randomStream(seed, 'facts');
        const facts = spoilt(model, realDay(model, factor).facts, random);
        fc.pre(
          new Set(facts.map(({ fact, train, track }) => `${fact} ${train ?? track}`)).size === facts.length &&
            facts.length > 0,
        );
        const twin = compile({ ...model.scenario, facts });
        const { events, result } = run(twin);
        const { wagonsIn, wagonsOut, wagonsLeft, wagonsLost } = result.figures;
        expect(wagonsOut + wagonsLeft + wagonsLost).toBe(wagonsIn);
        const present = events.at(-1).present.map(({ index }) => index);
        expect(new Set(present).size).toBe(wagonsLeft);
        expect(present).toHaveLength(wagonsLeft);
        Array.from(timelineOf(twin, diagramOf(twin, events), events));

        const again = run(compile({ ...model.scenario, facts: shuffled(facts, random) })).result;
        expect(again.wagons).toEqual(result.wagons);
      }),
      settings,
    );
  });

  it('hands over every wagon that has not gone, and no other', () => {
    fc.assert(
      fc.property(anyYard, fc.double({ min: 0.1, max: 1, noNaN: true }), (model, share) => {
        const { facts } = realDay(model, 0.8);
        fc.pre(facts.length > 0);
        const twin = compile({ ...model.scenario, facts: facts.slice(0, Math.ceil(share * facts.length)) });
        const forecast = run(twin);
        const next = nextShift(twin, forecast);
        const cutMin = handoverS(twin) / 60;
        // What the forecast sends away before the cut is not known to have gone.
        const isInLastMinute = (atMin) => atMin >= twin.past.untilS / 60 && atMin < cutMin;
        fc.pre(
          !forecast.result.wagons.some((row) => [row.departureMin, row.divertedMin].some(isInLastMinute)),
        );
        const staying = forecast.result.wagons.filter(
          (row) => ![row.departureMin, row.lostMin, row.divertedMin].some((atMin) => atMin < cutMin),
        );
        const { wagons } = run(compile(validated(scenarioSchema, next.scenario)), next.plan).result;
        const numbers = (rows) => rows.map(({ wagon }) => wagon).sort();
        expect(numbers(wagons)).toEqual(numbers(staying));
      }),
      settings,
    );
  });

  it('gives a plan that repeats its figures under the same facts', () => {
    fc.assert(
      fc.property(anyYard, pace, fc.double({ min: 0.1, max: 1, noNaN: true }), (model, factor, share) => {
        const { facts } = realDay(model, factor);
        fc.pre(facts.length > 0);
        const twin = compile({ ...model.scenario, facts: facts.slice(0, Math.ceil(share * facts.length)) });
        const { result } = run(twin);
        const again = run(twin, result.plan).result;
        expect(again.plan.operations).toEqual(result.plan.operations);
        expect(again.figures).toEqual(result.figures);
      }),
      settings,
    );
  });
});
