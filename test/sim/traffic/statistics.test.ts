import { mean, sampleStandardDeviation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { draw, FLOWS, shareOf, TWO_LINES } from './yard.js';

const variation = (values) => sampleStandardDeviation(values) / mean(values);
const gaps = (times) => times.slice(1).map((time, at) => time - times[at]);
const isDangerous = (wagon) => wagon.hazardClass !== undefined;

/** One-wagon trains, since only their times matter. */
function arrivals(days, trainsPerDay, traffic, more = {}) {
  const flows = [{ block: 'A', wagonsPerDay: trainsPerDay }];
  return compile(draw(days, { flows, minWagons: 1, maxWagons: 1, headwayMin: 0, ...traffic }, more)).trains;
}

describe('wagons', () => {
  const DAYS = 100;
  const { trains, wagons } = compile(
    draw(DAYS, {
      flows: [{ ...FLOWS[0], dangerousShare: 0.1 }, FLOWS[1], { ...FLOWS[2], dangerousShare: 0.7 }],
      dangerousShare: 0.3,
      dailyVariation: 0,
      hazardClasses: { 3: 6, 2.1: 3, 1.1: 1 },
      wagonTypes: { gondola: 3, flat: 1 },
      emptyShare: 0.2,
      meanCutWagons: 3,
    }),
  );

  it.each([
    ['A', 600, 0.1],
    ['B', 300, 0.3],
    ['C', 150, 0.7],
  ])('of block %s come at %i a day, a share of %f dangerous', (block, perDay, dangerousShare) => {
    const flow = wagons.filter((wagon) => wagon.block.id === block);
    expect(Math.abs(flow.length / DAYS / perDay - 1)).toBeLessThan(0.05);
    expect(Math.abs(shareOf(flow, isDangerous) - dangerousShare)).toBeLessThan(0.025);
  });

  it('stand in cuts of about the given length', () => {
    const startsCut = (wagon, at) => wagon.position === 1 || wagon.block !== wagons[at - 1].block;
    expect(Math.abs(1 / shareOf(wagons, startsCut) - 3)).toBeLessThan(0.3);
  });

  it('carry the given mix of hazard classes, each in a wagon that suits it', () => {
    const dangerous = wagons.filter(isDangerous);
    expect(shareOf(dangerous, (wagon) => wagon.hazardClass === '3')).toBeCloseTo(0.6, 1);
    expect(new Set(dangerous.map((wagon) => `${wagon.hazardClass} ${wagon.type}`))).toEqual(
      new Set(['3 tank', '2.1 tank', '1.1 covered']),
    );
    expect(dangerous.every((wagon) => wagon.massT >= 50)).toBe(true);
  });

  it('are otherwise of the given types, loaded or empty, within 23.5 t an axle', () => {
    const others = wagons.filter((wagon) => !isDangerous(wagon));
    expect(shareOf(others, (wagon) => wagon.type === 'gondola')).toBeCloseTo(0.75, 1);
    expect(shareOf(others, (wagon) => wagon.massT < 28)).toBeCloseTo(0.2, 1);
    expect(wagons.every((wagon) => wagon.massT / wagon.axles <= 23.5)).toBe(true);
  });

  it('make some trains far more dangerous than others', () => {
    const shares = trains.map((train) => shareOf(train.wagons, isDangerous));
    expect(shareOf(shares, (share) => share === 0)).toBeGreaterThan(0.2);
    expect(shareOf(shares, (share) => share > 0.7)).toBeGreaterThan(0.05);
  });

  it('have numbers that are unique, pass the Luhn test and begin as their type does', () => {
    const FIRST_DIGIT = { covered: '2', flat: '4', gondola: '6', tank: '7' };
    const DOUBLED = [0, 2, 4, 6, 8, 1, 3, 5, 7, 9];
    const luhn = (id) => [...id].reduce((sum, digit, at) => sum + (at % 2 ? +digit : DOUBLED[digit]), 0);
    const isRight = ({ id, type }) => id.length === 8 && id[0] === FIRST_DIGIT[type] && luhn(id) % 10 === 0;
    expect(wagons.filter((wagon) => !isRight(wagon))).toEqual([]);
    expect(new Set(wagons.map(({ id }) => id)).size).toBe(wagons.length);
  });

  it('fill trains of 45 to 60 by default', () => {
    const sizes = trains.map((train) => train.wagons.length);
    expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([45, 60]);
  });
});

describe('arrivals', () => {
  it.each([0, 0.1, 0.4])('vary from day to day by %f', (dailyVariation) => {
    const counts = new Array(500).fill(0);
    for (const train of arrivals(500, 40, { dailyVariation })) counts[Math.floor(train.arrivalS / 86_400)]++;
    expect(Math.abs(mean(counts) / 40 - 1)).toBeLessThan(0.05);
    expect(Math.abs(variation(counts) - dailyVariation)).toBeLessThan(0.03);
  });

  it.each([0, 0.5, 1, 1.5])('have intervals that vary by %f', (intervalVariation) => {
    const trains = arrivals(50, 100, { intervalVariation, dailyVariation: 0 });
    const measured = variation(gaps(trains.map((train) => train.arrivalS)));
    expect(Math.abs(measured - intervalVariation)).toBeLessThan(0.1);
  });

  it('follow the profile by the clock, whenever the scenario starts', () => {
    const trains = arrivals(100, 40, { dayProfile: [3, 0, 1, 4] }, { start: '08:00' });
    const quarter = (train) => Math.floor((train.arrivalS / 3600 + 8) / 6) % 4;
    [3 / 8, 0, 1 / 8, 4 / 8].forEach((share, part) => {
      expect(Math.abs(shareOf(trains, (train) => quarter(train) === part) - share)).toBeLessThan(0.02);
    });
  });

  it('come by the given lines, never closer than the headway, transit trains too', () => {
    const transit = [{ from: 'West', to: 'East', trainsPerDay: 6 }];
    const trains = arrivals(100, 40, { from: { East: 3, West: 1 }, transit, headwayMin: 20 }, TWO_LINES);
    const humped = trains.filter((train) => !train.direction);
    expect(shareOf(humped, (train) => train.from!.id === 'East')).toBeCloseTo(0.75, 1);
    const passing = trains.filter((train) => train.direction);
    expect(passing.length / 100).toBeCloseTo(6, 0);
    expect(passing.every((train) => train.from!.id === 'West' && train.direction!.id === 'East')).toBe(true);
    for (const line of ['East', 'West']) {
      const times = trains.filter((train) => train.from!.id === line).map((train) => train.arrivalS);
      expect(Math.min(...gaps(times))).toBe(20 * 60);
    }
  });
});
