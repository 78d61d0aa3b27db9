import fc from 'fast-check';
import { mean, sampleCorrelation, standardDeviation } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { located } from '../../../model/formats/text/source.js';
import { scenarioFiles } from '../../../model/formats/write-scenario.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { generateScenario } from '../../../sim/traffic/generate.js';
import { createWeather } from '../../../sim/weather/weather.js';
import { readFolder, YARD } from '../../model/formats/files.js';
import { smallYard } from '../../support/small-yard.js';

const speedOf = ({ headMps, crossMps }) => Math.hypot(headMps, crossMps);
const angleOf = ({ headMps, crossMps }) => (Math.atan2(crossMps, headMps) * 180) / Math.PI;
const wind = (headMps, crossMps) => ({
  headMps: expect.closeTo(headMps, 6),
  crossMps: expect.closeTo(crossMps, 6),
});

describe('a seeded wind', () => {
  const model = smallYard({ weather: { windMps: 8, windAngleDeg: 40, gustiness: 0.2, swingDeg: 10 } });

  it('depends on the seed and the time, and not on what was asked before', () => {
    const times = fc.array(fc.double({ min: -100, max: 100, noNaN: true }), { minLength: 1 });
    fc.assert(
      fc.property(fc.nat(), times, (seed, all) => {
        const { windAt } = createWeather(model, seed);
        for (const atS of all) expect(windAt(atS)).toEqual(createWeather(model, seed).windAt(atS));
        expect(windAt(all[0])).not.toEqual(createWeather(model, seed + 1).windAt(all[0]));
      }),
      { seed: 1 },
    );
  });

  it('has the given means and deviations, before the start too', () => {
    const { windAt } = createWeather(model, 1);
    const winds = Array.from({ length: 8000 }, (_, at) => windAt(1237.3 * (at - 4000)));
    expect(mean(winds.map(speedOf))).toBeCloseTo(8, 1);
    expect(standardDeviation(winds.map(speedOf))).toBeCloseTo(1.6, 1);
    expect(mean(winds.map(angleOf))).toBeCloseTo(40, 0);
    expect(standardDeviation(winds.map(angleOf))).toBeCloseTo(10, 0);
  });

  it('forgets a gust within a minute, and its drift within half an hour', () => {
    const { windAt } = createWeather(model, 2);
    const speeds = (lagS) => Array.from({ length: 3000 }, (_, at) => speedOf(windAt(3001.7 * at + lagS)));
    const memory = (lagS) => sampleCorrelation(speeds(0), speeds(lagS));
    expect(memory(0.25)).toBeGreaterThan(0.99);
    expect(memory(30)).toBeCloseTo(0.5, 1);
    expect(memory(1500)).toBeCloseTo(0, 1);
  });
});

describe('a recorded wind', () => {
  const STEADY = 'weather: { windMps: 1, windAngleDeg: 90, gustiness: 0, swingDeg: 0, humpBearingDeg: 90 }';
  const read = (rows, more = '') =>
    readFolder({
      'scenario.yaml': `${YARD}start: 23:00\n${STEADY}\nwind: wind.csv\n${more}`,
      'wind.csv': `time;wind_mps;wind_angle_deg\n${rows.join('\n')}\n`,
    });
  const weatherOf = async (...rows) => {
    const { scenario, locate } = await read(rows);
    return createWeather(
      located(locate, () => compile(scenario)),
      1,
    );
  };

  it('runs from before the start to past midnight, and gives way to the seeded wind outside', async () => {
    const { windAt, meanWind } = await weatherOf('22:59;2;90', '23:01;6,0;90', '00:01;4;180');
    expect(windAt(0)).toEqual(wind(4, 0));
    expect(windAt(1860)).toEqual(wind(3, 2));
    expect(windAt(3660)).toEqual(wind(0, 4));
    expect([windAt(-61), windAt(3661)]).toEqual([wind(1, 0), wind(1, 0)]);
    expect(meanWind(-120, 60)).toEqual(wind((60 * 1 + 120 * 4) / 180, 0));
    expect(meanWind(0, 0)).toEqual(wind(4, 0));
  });

  it('veers the short way round', async () => {
    const { windAt } = await weatherOf('23:00;5;350', '23:02;5;10');
    expect(angleOf(windAt(60))).toBeCloseTo(-90);
  });

  it.each([
    [['23:10;1;0', '23:05;1;0'], /wind.csv, row 3, column time: must be later than the row above, at 23:10/],
    [['23:10;1;0', '23:10;2;0'], /row 3, column time: must be later/],
    [['23:10;1;0'], /row 2: is the only reading/],
    [['22:10;1;0', '22:20;1;0'], /row 3, column time: ends the record before the scenario starts/],
    [['2026-01-05 23:10;1;0', '2026-01-05 23:20;1;0'], /^[^\n]*start needs a date too$/],
    [['23:10;-1;0', '23:20;1;0'], /row 2, column wind_mps: must be at least 0/],
  ])('refuses %j', (rows, message) => expect(weatherOf(...rows)).rejects.toThrow(message));

  it('goes with the yard into newly drawn days', async () => {
    const traffic = 'traffic: { flows: [{ block: A, wagonsPerDay: 40 }], minWagons: 5, maxWagons: 10 }\n';
    const source = await read(
      ['23:00;2;90', '23:02;6;90'],
      `${traffic}norms: { trainMinWagons: 5, trainMaxWagons: 10 }`,
    );
    const files = scenarioFiles(generateScenario(source.scenario, { days: 2, seed: 1 }), source);
    const { scenario } = await readFolder(files);
    expect(createWeather(compile(scenario), 1).windAt(60)).toEqual(wind(4, 0));
  });
});
