import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseRollCase } from '../../../model/formats/point-mass-file.js';
import { airResistance, dragAreas } from '../../../model/rolling/air.js';
import { rollPointMass } from '../../../model/rolling/point-mass.js';
import { windFrom } from '../../../model/weather/wind.js';
import { fileOf } from '../formats/files.js';
import fc from 'fast-check';

const REFERENCE = JSON.parse(readFileSync('test/fixtures/rolling.json', 'utf8'));
const parse = (text, runner) => parseRollCase(fileOf('case.yaml', text), () => undefined, runner);
const roll = (data) => rollPointMass(parse(JSON.stringify(data)));

it.each(REFERENCE)('matches the reference: $name', (entry) => {
  const { sectionEnds, stoppedAtM } = roll(entry);
  const { sections, stoppedAtM: expectedM } = entry.expected;
  expect(sectionEnds).toHaveLength(sections.length);
  sections.forEach(({ speedMps, timeS }, at) => {
    expect(Math.abs(sectionEnds[at].speedMps - speedMps)).toBeLessThan(0.01);
    expect(Math.abs(sectionEnds[at].timeS / timeS - 1)).toBeLessThan(0.002);
  });
  expect(stoppedAtM).toEqual(expectedM === null ? undefined : expect.closeTo(expectedM, 0));
  expect(roll(entry.case).sectionEnds).toEqual(sectionEnds);
});

describe('in still air, where v·dv/ds = a − k·v²', () => {
  const runner = { massT: 22, resistanceNPerKn: 4.5 };
  const gravity = 9.81 / (1 + 1.68 / 22);
  const k = (gravity * 17.8 * 1.36 * 8.5) / (283 * 22 * 1000);

  it('gathers speed from rest as the closed form says', () => {
    const a = (gravity * (20 - 4.5)) / 1000;
    const [end] = roll({
      runner,
      startMps: 0,
      sections: [{ lengthM: 300, gradientPermille: 20 }],
    }).sectionEnds;
    expect(end.speedMps).toBeCloseTo(Math.sqrt((a / k) * (1 - Math.exp(-2 * k * 300))), 6);
    expect(end.timeS).toBeCloseTo(Math.acosh(Math.exp(k * 300)) / Math.sqrt(a * k), 3);
  });

  it('stops on the level as the closed form says', () => {
    const b = (gravity * 4.5) / 1000;
    const { stoppedAtM, curve } = roll({
      runner,
      startMps: 5,
      sections: [{ lengthM: 900, gradientPermille: 0 }],
    });
    expect(stoppedAtM).toBeCloseTo(Math.log(1 + (k * 25) / b) / (2 * k), 3);
    expect(curve.at(-1).timeS).toBeCloseTo(Math.atan(5 * Math.sqrt(k / b)) / Math.sqrt(b * k), 2);
  });

  it('stays where it is on too slight a grade', () => {
    const still = roll({ runner, startMps: 0, sections: [{ lengthM: 10, gradientPermille: 4 }] });
    expect(still).toMatchObject({ stoppedAtM: 0, sectionEnds: [], curve: [{ timeS: 0 }] });
  });
});

it('turns the height that it loses into speed and the work of the resistances', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const section = fc.record({
    lengthM: whole(20, 80),
    gradientPermille: whole(-5, 50),
    switches: whole(0, 2),
    curveDeg: whole(0, 30),
    brakingM: fc.constantFrom(0, 0, 0.4),
  });
  const weather = fc.record({
    temperatureC: whole(-30, 30),
    windMps: whole(0, 12),
    windAngleDeg: whole(0, 80),
  });
  fc.assert(
    fc.property(whole(20, 90), weather, section, (massT, weather, section) => {
      const { curve } = roll({
        runner: { massT, resistanceNPerKn: 2 },
        weather,
        startMps: 3,
        sections: [section],
      });
      const wind = windFrom(weather.windMps, weather.windAngleDeg);
      const resistance = ({ speedMps }) =>
        2 +
        airResistance(dragAreas(['gondola']), massT, speedMps, wind, weather.temperatureC) +
        ((0.56 * section.switches + 0.23 * section.curveDeg) * speedMps ** 2 + 1000 * section.brakingM) /
          section.lengthM;
      const workM = curve
        .slice(1)
        .reduce(
          (sum, to, at) =>
            sum + ((resistance(curve[at]) + resistance(to)) * (to.distanceM - curve[at].distanceM)) / 2000,
          0,
        );
      const { speedMps, distanceM } = curve.at(-1);
      const gainedM = ((speedMps ** 2 - 9) * (1 + 1.68 / massT)) / (2 * 9.81);
      expect(gainedM + workM).toBeCloseTo((distanceM * section.gradientPermille) / 1000, 3);
    }),
    { seed: 1, numRuns: 50 },
  );
});

it('meets snow from the first switch on', () => {
  const ends = (snow, switchGradient) =>
    roll({
      runner: 'very bad',
      weather: { temperatureC: -30, snow },
      startMps: 2,
      sections: [
        { lengthM: 40, gradientPermille: 40 },
        { lengthM: 100, gradientPermille: switchGradient, switches: 1 },
      ],
    }).sectionEnds.map(({ speedMps }) => speedMps);
  expect(ends(true, 2)).toEqual(ends(false, 1.5).map((speedMps) => expect.closeTo(speedMps, 9)));
});

describe('the file', () => {
  const REST = 'startMps: 1.4\nsections:\n  - { lengthM: 30, gradientPermille: 40 }\n';

  it('may name a design runner, or leave the runner to the command', () => {
    expect(parse(`runner: Very good\n${REST}`).runner).toMatchObject({ massT: 85, resistanceNPerKn: 0.5 });
    expect(parse(REST, 'bad').runner).toMatchObject({ massT: 25, resistanceNPerKn: 4 });
  });

  it.each([
    [`runner: best\n${REST}`, /line 1, column 1 \(runner\): .* one of very-bad, bad, good, very-good/],
    [`runner: bad\n${REST.replace('30', '-3')}`, /line 4, .*lengthM.*must be more than 0/],
    [`runner: bad\n${REST.replace('30', '1e9')}`, /add up to more than/],
    [REST, /runner.*is missing/],
    ['[]', /case.yaml: must hold one case/],
  ])('is refused if it is %j', (text, message) => expect(() => parse(text)).toThrow(message));
});
