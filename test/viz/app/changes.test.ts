import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import { withNews } from '../../../sim/planner/news.js';
import { planBefore } from '../../../sim/planner/plans/changes.js';
import { prepareReplanning } from '../../../sim/planner/replanning.js';
import { createWeather } from '../../../sim/weather/weather.js';
import { changedDay } from '../../../viz/app/edit/changes.js';
import { handoverOf, joined } from '../../../viz/app/work/handover.js';
import { planned } from '../../support/planning.js';
import { randomFullYard } from '../../support/random-yard.js';
import { eventsOf, smallYard } from '../../support/small-yard.js';

const trains = [
  ['1', '01:00', 'AABAAB'],
  ['2', '03:00', 'BBAAAA'],
];
const dayOf = (model, options) => ({ model, ...options, done: runYard(model, options).plan });
const pastOf = (model, options, atS) =>
  eventsOf(model, options)
    .filter((event) => event.atS < atS && event.type !== 'violation')
    .map(({ type, atS, train, operation }) => [type, atS, (train ?? operation?.train)?.id]);

describe('a change in the middle of a run', () => {
  it('leaves every earlier event as it was, in any yard', () => {
    fc.assert(
      fc.property(randomFullYard, fc.integer({ min: 1, max: 999 }), fc.nat(3), (model, share, kind) => {
        const atS = Math.floor((model.horizonS * share) / 1000);
        const coming = model.trains.find(({ arrivalS, startTrack }) => arrivalS >= atS && !startTrack);
        const track = model.tracks[share % model.tracks.length].id;
        const news = [
          { closed: { [track]: model.calendar.exactly(atS + 7200) } },
          { damaged: { [share % 2 ? 'hump' : track]: 3 } },
          { late: coming ? { [coming.id]: 90 } : {} },
          { wind: { windMps: 15, windAngleDeg: 0 } },
        ][kind];
        const { scenario, plan } = changedDay(dayOf(model, { hump: 'norms' }), atS, news);
        expect(pastOf(compile(scenario), { plan, hump: 'norms' }, atS)).toEqual(
          pastOf(model, { hump: 'norms' }, atS),
        );
      }),
      { seed: 7, numRuns: 30 },
    );
  });

  it('shows what a late train does to the present plan', () => {
    const { scenario, plan } = changedDay(dayOf(smallYard({ trains }), {}), 7200, { late: { 2: 45 } });
    const result = runYard(compile(scenario), { plan });
    expect(result.wagons.at(-1).arrivalMin).toBe(225);
    expect(result.violations[0]).toMatchObject({ rule: 'late-operation', train: '2' });
  });

  it('sends a crew to damage at once', () => {
    const { scenario, plan } = changedDay(dayOf(smallYard({ trains }), {}), 7200, { damaged: { hump: 0.5 } });
    const damage = eventsOf(compile(scenario), { plan }).filter((event) => event.strike);
    expect(damage.map(({ type, atS }) => `${type} ${atS}`)).toEqual([
      'damaged 7200',
      'repairing 7200',
      'restored 9000',
    ]);
  });

  it('turns the wind from its moment on, after a seeded wind or a recorded one', () => {
    const seeded = smallYard({ trains, weather: { humpBearingDeg: 40 } });
    const once = compile(withNews(seeded, 3600, { wind: { windMps: 10, windAngleDeg: 130 } }));
    const twice = compile(withNews(once, 7200, { wind: { windMps: 5, windAngleDeg: 220 } }));
    const weather = createWeather(twice, 3);
    const near = (headMps, crossMps) => ({
      headMps: expect.closeTo(headMps),
      crossMps: expect.closeTo(crossMps),
    });
    expect(weather.windAt(3599)).toEqual(createWeather(seeded, 3).windAt(3599));
    expect([3600, 7199, 7200, 80_000].map(weather.windAt)).toEqual([
      near(0, 10),
      near(0, 10),
      near(-5, 0),
      near(-5, 0),
    ]);
  });

  it.each([
    [{ damaged: { X: 1 } }, 'Cannot damage "X"'],
    [{ damaged: { hump: -1 } }, 'cannot take -1 hours'],
    [{ wind: { windMps: 99, windAngleDeg: 0 } }, '0 to 60 m/s'],
    [{ wind: { windMps: 9, windAngleDeg: 0 } }, 'after 00:30, where the anemometer'],
  ])('refuses %j', (news, message) => {
    const wind = ['00:00', '00:30'].map((time) => ({ time, windMps: 3, windAngleDeg: 0 }));
    expect(() => withNews(smallYard({ trains, wind }), 7200, news)).toThrow(message);
  });
});

describe('replanning', () => {
  it('takes damage as news, and plans its repair', async () => {
    const { model, history } = prepareReplanning(smallYard({ trains }), {
      from: '02:00',
      damaged: { R1: 4 },
    });
    const { chosen } = await planned(model, 2, { history });
    expect(chosen.plan.operations).toContainEqual({ at: '02:00', do: 'repair', asset: 'R1' });
    expect(chosen.wagons.map(({ receptionTrack }) => receptionTrack).join('')).toBe(
      'R1'.repeat(6) + 'R2'.repeat(6),
    );
  });

  it('keeps a past of rolling cuts, although the norms would have been slower', async () => {
    const model = smallYard({ trains, norms: { humpWagonsPerMin: 0.2 } });
    const day = dayOf(model, { hump: 'physics', seed: 1 });
    const atS = 1 + model.calendar.resolve(day.done.operations.find((step) => step.do === 'pull').at);
    const { past, fromS } = handoverOf(model, day.done, atS);
    expect(fromS).toBeGreaterThan(atS);
    const { history } = prepareReplanning(model, { from: model.calendar.exactly(fromS), plan: past });
    const { chosen } = await planned(model, 2, { history });
    const replayed = runYard(model, {
      plan: joined(model, past, fromS, chosen.plan),
      hump: 'physics',
      seed: 1,
    });
    expect(planBefore(model, replayed.plan, atS)).toEqual(past);
    expect(replayed.figures.wagonsOut).toBe(chosen.figures.wagonsOut);
  });
});
