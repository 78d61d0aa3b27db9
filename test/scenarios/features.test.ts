import { describe, expect, it } from 'vitest';
import { readScenario } from '../../cli/files/load.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { totalMassKg } from '../../model/yard/consist.js';
import { runYard, yardEvents } from '../../sim/day/run.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { isRearranged, ordersOf, worksOf } from '../support/events.js';

describe.each(['station-s', 'large-hump'])('a week of %s', async (name) => {
  const { scenario } = await readScenario(name);
  const week = generateScenario(scenario, { days: 7, seed: 1 });
  const model = compile(week);
  const events = [];
  yardEvents(model, { hump: 'norms' }).subscribe((event) => events.push(event));
  const all = (type) => events.filter((event) => event.type === type);
  const left = all('departed').map(({ train }) => train);
  const formed = worksOf(events, 'pulling').map(({ train }) => train);

  it('costs something under every term', () => {
    const { costTerms } = runYard(model, { hump: 'norms' }).figures;
    expect(Object.entries(costTerms).filter(([, cost]) => !(cost > 0))).toEqual([]);
  });

  it('tests every train, and runs locomotives light both ways', () => {
    const tested = new Set(ordersOf(events, 'test').map(({ train }) => train));
    expect(left.filter((train) => !tested.has(train))).toEqual([]);
    expect(new Set(ordersOf(events, 'call', 'send').map(({ kind }) => kind))).toEqual(
      new Set(['call', 'send']),
    );
    expect(new Set(all('locomotives').map(({ direction }) => direction))).toEqual(new Set(model.directions));
  });

  it('sends wagons to each siding, and away again with new blocks and some with dangerous goods', () => {
    const gone = new Set(left.flatMap(({ wagons }) => wagons));
    const back = model.wagons.filter(({ next }) => gone.has(next));
    expect(new Set(back.map(({ lot }) => lot.siding))).toEqual(new Set(model.sidings));
    expect(back.some(({ hazardClass, next }) => !hazardClass && next.hazardClass)).toBe(true);
  });

  it('puts the worst goods on special tracks, and other trains elsewhere too', () => {
    const stays = ordersOf(events, 'receive');
    for (const park of ['reception', 'departure']) {
      const kinds = stays
        .filter(({ track }) => track.park === park)
        .map(
          ({ train, track }) =>
            `${train.goods & model.rules.specialTrack ? 'worst' : 'other'} ${track.special}`,
        );
      expect(kinds).toEqual(expect.arrayContaining(['worst true', 'other false']));
      expect(kinds).not.toContain('worst false');
    }
  });

  it('sends priority trains on the minute', () => {
    const priority = all('departed').filter(({ train }) => train.priority);
    expect(priority).toHaveLength(7 * scenario.traffic.priority.length);
    expect(priority.filter(({ atS, slot }) => atS !== slot.atS)).toEqual([]);
  });

  it('forms some trains, but not most, up to the length limit or the mass limit', () => {
    const long = formed.filter(({ lengthCm, direction }) => lengthCm > direction.maxLengthCm - 1200);
    const heavy = formed.filter(
      ({ wagons, direction }) => totalMassKg(wagons) > direction.maxMassKg - 80_000,
    );
    for (const { length } of [long, heavy]) {
      expect(length).toBeGreaterThan(0);
      expect(length).toBeLessThan(formed.length / 2);
    }
  });

  it('sets barred goods aside and puts barrier wagons in', () => {
    const pulls = worksOf(events, 'pulling');
    expect(pulls.some(({ operation }) => operation.takes.some(({ leave }) => leave))).toBe(true);
    expect(pulls.some(isRearranged)).toBe(true);
  });

  it.each([
    ['urgentStayHours', /^Urgent/],
    ['dangerousStayHours', /^Dangerous/],
  ])('has wagons that would overstay if %s were a third as long', (norm, message) => {
    const norms = { ...week.norms, [norm]: week.norms[norm] / 3 };
    const { violations } = runYard(compile({ ...week, norms }), { hump: 'norms' });
    expect(violations.some((found) => found.rule === 'stay-norm' && message.test(found.message))).toBe(true);
  });
});
