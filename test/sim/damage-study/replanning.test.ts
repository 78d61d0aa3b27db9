import { describe, expect, it } from 'vitest';
import { withDamage } from '../../../model/scenario/disturb.js';
import { clearingHours } from '../../../sim/day/clearing.js';
import { drawDamage } from '../../../sim/day/damage-day.js';
import { runYard } from '../../../sim/day/run.js';
import { GenomeLayout } from '../../../sim/dispatch/genome/layout.js';
import { neutralGenome } from '../../../sim/dispatch/genome/variation.js';
import { traditionalDispatcher } from '../../../sim/dispatch/traditional.js';
import { seedFor } from '../../../sim/kernel/random.js';
import { Prospects } from '../../../sim/planner/live/prospects.js';
import { replanAt, replanOnNews } from '../../../sim/planner/live/replanner.js';
import { Turns } from '../../../sim/planner/live/turns.js';
import { Samples } from '../../../sim/studies/damage/samples.js';
import { studySetting } from '../../../sim/studies/damage/setting.js';
import { studyDay } from '../../../sim/studies/damage/studied-day.js';
import { smallYard } from '../../support/small-yard.js';
import { busy, HUMP_OUT, struck, studied } from './studied.js';

const TO_THE_END = { toS: Infinity, untilS: Infinity };

const replanned = (model) => runYard(model, { dispatcher: replanOnNews(1, clearingHours(model), []) });

describe('replanning', () => {
  it.each(['cost', 'wagonHours'])('for %s repairs first what the waiting train needs', (minimise) => {
    // The rules repair the line first: the train is humped at 06:30 and gone at 07:19. The other way round it
    // is ready in good time, and leaves when the line opens at 06:30.
    const model = struck(
      [HUMP_OUT, { at: '00:30', asset: 'main', repairHours: 3 }],
      {},
      { study: { replanning: { runs: 2, minimise } } },
    );
    const [{ runs, saving, replanning }] = studied(model, 3, { mitigations: ['replanning'] }).result
      .mitigations;
    expect(runs).toBe(2);
    expect(saving.wagonHours.mean).toBeCloseTo((4 * 49) / 60);
    expect(replanning.onAnyDay.wagonHours.mean).toBe(0);
    expect(replanning.onDamage.wagonHours.mean).toBeCloseTo((4 * 49) / 60);
  });

  const yard = busy({
    damage: { events: [{ at: '03:00', asset: ['hump', 'switch 1'], repairHours: 9 }] },
    study: { trafficSamples: 2, replanning: { generations: 2, everyHours: 2 } },
  });
  const { model } = new Samples(yard, studySetting(yard, { seed: 1 })).of({}, 0);

  it('is set against a control that really searches on the undamaged day, at the same moments', () => {
    const { setting, outcomes, result } = studied(yard, 1, { mitigations: ['replanning'] });
    const { undamaged, twin } = new Samples(yard, setting).of({}, 0);
    const { clearing } = undamaged.pricing;
    const seed = seedFor(1, 'study damage', 0);
    const momentsS = [];
    studyDay(
      { ...undamaged, model: withDamage(model, drawDamage(model, seed)) },
      replanOnNews(seed, clearing, momentsS),
    );
    const control = studyDay(undamaged, replanAt(seed, clearing, momentsS));
    const gain = twin.course.wagonHours - control.course.wagonHours;
    const [base, tried] = outcomes[0].cases.map(({ measures }) => measures.wagonHours);
    const { onAnyDay, onDamage } = result.mitigations[0].replanning;
    expect(gain).toBeGreaterThan(1);
    expect(onAnyDay.wagonHours.mean).toBeCloseTo(gain);
    expect(onDamage.wagonHours.mean).toBeCloseTo(base - tried - gain);
  });

  it('knows neither what a repair will take nor what is to come', () => {
    const day = model.damage.scripted;
    const noon = 12 * 3600;
    const worse = {
      ...day,
      strikes: [
        ...day.strikes.map((strike) => ({ ...strike, repairS: 2 * strike.repairS })),
        { ...day.strikes[0], id: 'hump #2', atS: noon },
      ],
      alerts: [{ startS: noon, endS: noon + 7200 }],
    };
    const morning = ({ plan }) => plan.operations.filter(({ at }) => model.calendar.resolve(at) < noon);
    const done = morning(replanned(model));
    expect(done).not.toEqual(morning(runYard(model)));
    expect(morning(replanned(withDamage(model, worse)))).toEqual(done);
  });

  it('forecasts the true cost once nothing more is to be learnt', () => {
    const day = withDamage(model, drawDamage(model, 3));
    const layout = new GenomeLayout(day);
    let forecast;
    const watching = (yard) => {
      const rules = traditionalDispatcher(yard);
      const next = () => {
        if (yard.nowS > 4 * 3600 && yard.damage.outages.length === 0)
          forecast ??= new Prospects(yard, new Turns(yard, layout), clearingHours(day), TO_THE_END);
        return rules.next();
      };
      return { next };
    };
    const { cost } = runYard(day, { dispatcher: watching }).figures;
    for (let again = 0; again < 2; again++) expect(forecast.of(undefined).cost).toBeCloseTo(cost, 1);
  });

  it('forecasts from the true past, even where an alarm for a search set the rules going', () => {
    const day = smallYard({ trains: [['1', '00:00', 'AAAA']], horizonHours: 6 });
    const layout = new GenomeLayout(day);
    // The train is held until 02:20, and then goes with the next thing that happens.
    const genome = neutralGenome(layout).with(layout.trains, 0);
    let forecast;
    const alarmed = (yard) => {
      const turns = new Turns(yard, layout);
      turns.add({ fromS: 0, genome });
      turns.wakeAt(2.5 * 3600);
      const next = () => {
        if (yard.nowS > 3 * 3600) forecast ??= new Prospects(yard, turns, clearingHours(day), TO_THE_END);
        return turns.next();
      };
      return { next };
    };
    const { figures, plan } = runYard(day, { dispatcher: alarmed });
    expect(plan.operations[1]).toMatchObject({ at: '02:30', do: 'hump' });
    expect(forecast.of(undefined).cost).toBeCloseTo(figures.cost, 1);
  });
});
