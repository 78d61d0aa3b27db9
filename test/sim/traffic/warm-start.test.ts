import { expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import { drawTrains } from '../../../sim/traffic/drawn-trains.js';
import { earlierDays } from '../../../sim/traffic/earlier-days.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { TrainNumbers } from '../../../sim/traffic/train-numbers.js';
import { FLOWS, TWO_LINES, yardWith } from './yard.js';

const atStart = (model) => model.wagons.filter((wagon) => wagon.arrivalS < 0);

it('holds each wagon that came in the earlier days and had not left, where the wagon log has it', () => {
  const flows = FLOWS.map((flow) => ({ ...flow, wagonsPerDay: 2.5 * flow.wagonsPerDay }));
  const traffic = { flows, warmStartDays: 1, transit: [{ to: 'East', trainsPerDay: 8 }] };
  const scenario = yardWith(traffic, { ...TWO_LINES, start: '2026-03-03 08:00' });
  const empty = compile(scenario);
  const seen = new Set();
  for (let seed = 1; seed <= 10; seed++) {
    const drawn = drawTrains(empty, scenario.traffic!, { days: 1, seed, numbers: new TrainNumbers(empty) });
    const earlier = drawn.filter(({ atS }) => atS < 0);
    const log = runYard(compile(earlierDays(empty, earlier, 1)), { seed }).wagons;
    const before = (minute) => minute !== undefined && minute < 1440;
    const expected = log
      .filter((row) => !before(row.departureMin))
      .map((row) => {
        if (before(row.pullStartMin)) return [row.wagon, row.departureTrack];
        if (before(row.humpEndMin)) return [row.wagon, row.sortingTrack];
        return [row.wagon, row.receptionTrack ?? row.departureTrack ?? 'signal'];
      });

    const model = compile(generateScenario(scenario, { days: 1, seed }));
    const found = atStart(model).map(({ id, index, inbound }) => {
      const train = model.trains.find((train) => train.id === inbound);
      return [id, train ? (train.startTrack?.id ?? 'signal') : model.scenario.wagons[index].track];
    });
    expect(found.sort()).toEqual(expected.sort());
    for (const [, place] of found) seen.add(place[0]);
  }
  expect(seen).toEqual(new Set(['s', 'R', 'S', 'D']));
});

it('keeps wagons in the order in which they were humped', () => {
  const { standing } = compile(generateScenario(yardWith({}), { days: 1, seed: 1 }));
  const arrivals = [...standing.values()].map((wagons) => wagons.map((wagon) => wagon.arrivalS));
  expect(arrivals.some((times) => new Set(times).size > 1)).toBe(true);
  for (const times of arrivals) expect(times).toEqual(times.toSorted((a, b) => a - b));
});

it.each([
  { from: 'day 0 14:00', to: '01:00' },
  { from: '14:00', to: '01:00', every: 'Monday' },
])('shows the queue behind a hump that was closed the evening before: %j', (closure) => {
  const waiting = (closures) => {
    const scenario = yardWith({}, { start: '2026-03-03 00:00', closures });
    const { trains } = compile(generateScenario(scenario, { days: 1, seed: 1 }));
    return trains.filter((train) => train.arrivalS < 0 && !train.startTrack).length;
  };
  expect(waiting([])).toBe(0);
  expect(waiting([{ asset: 'hump', ...closure }])).toBeGreaterThan(1);
});

it('sends off a formed train in a slot that is kept for its service', () => {
  const timetable = [{ train: '1', departure: '06:00', service: 'A', daily: true }];
  const flows = [{ block: 'A', wagonsPerDay: 200 }];
  const scenario = yardWith({ flows, warmStartDays: 1 }, { services: [{ blocks: ['A'] }], timetable });
  const model = compile(generateScenario(scenario, { days: 1, seed: 1 }));
  const formed = model.trains.find((train) => train.direction)!;
  const { wagons } = runYard(model, { seed: 1 });
  expect(wagons[formed.wagons[0].index]).toMatchObject({ outbound: '1', departureMin: 360 });
});
