import fc from 'fast-check';
import { mean } from 'simple-statistics';
import { describe, expect, it } from 'vitest';
import { runYard } from '../../../sim/day/run.js';
import { flatSpeeds } from '../../../sim/training/exit-speeds.js';
import { keyOf } from '../../../sim/training/options.js';
import { exitKmh } from '../../../sim/training/retarder-debrief.js';
import { RetarderExercise, retarderVariant } from '../../../sim/training/retarder-exercise.js';
import { retarderScore } from '../../../sim/training/retarder-score.js';
import { delayOf } from '../../../sim/training/shift-debrief.js';
import { ShiftExercise } from '../../../sim/training/shift-exercise.js';
import { answersOf, tryShift, workShift } from '../../../sim/training/shift.js';
import { worksOf } from '../../support/events.js';
import { randomDamagedYard } from '../../support/random-yard.js';
import { eventsOf } from '../../support/small-yard.js';
import { yardOf } from './lessons.js';

describe('working the retarders', () => {
  const model = yardOf('6-retarders');
  const exercise = new RetarderExercise(model, 3);
  const { job } = exercise.train;
  const all = (speeds) => exercise.attempt(job.cuts.map(() => speeds));
  const kindsOf = ({ habits }) => habits.map(({ fault }) => fault.kind);

  it('lets cuts out at about the speeds ordered', () => {
    for (const run of all([20, 16, 8]).descent.runs)
      [20, 16].forEach((kmh, position) => expect(Math.abs(exitKmh(run, position) - kmh)).toBeLessThan(2));
  });

  it('gives the live yard the very humping that is debriefed', () => {
    for (const { braking, descent } of [all([20, 16, 8]), all([3, 3, 3]), exercise.optimiser]) {
      const events = eventsOf(model, { seed: 3, hump: 'physics', trace: true, braking });
      const live = worksOf(events, 'humping')[0].rollings[0].descent;
      expect(live.runs.map(({ path }) => path)).toEqual(descent.runs.map(({ path }) => path));
    }
  });

  it('blames too little braking for hard couplings, too much for gaps, and bad luck for nothing', () => {
    const [loose, tight] = [all([40, 40, 40]), all([20, 16, 3.5])];
    expect(loose.score).toBe(0);
    expect(kindsOf(loose)).toContain('hard-coupling');
    expect(kindsOf(loose)).not.toContain('gap');
    expect(kindsOf(tight).filter((kind) => kind === 'gap').length).toBeGreaterThan(kindsOf(tight).length / 2);
    const listedM = tight.faults
      .filter(({ kind }) => kind === 'gap')
      .reduce((sum, { size }) => sum + size, 0);
    expect(listedM).toBeLessThanOrEqual(tight.descent.gapsM + 1);
    expect(listedM).toBeGreaterThan(0.8 * tight.descent.gapsM);
    expect(exercise.attempt(exercise.optimiser.speedsKmh)).toMatchObject({ score: 100, habits: [] });
  });

  it('scores from 100 for the optimiser through 50 for the flat speeds, with 300 m of gap as an incident', () => {
    const [flat, optimiser] = [
      { incidents: 3, gapsM: 0 },
      { incidents: 0.5, gapsM: 150 },
    ];
    expect(retarderScore({ incidents: 1, gapsM: 300 }, flat, optimiser)).toBe(75);
    expect(retarderScore({ incidents: 0, gapsM: 0 }, flat, optimiser)).toBe(100);
    expect(retarderScore({ incidents: 9, gapsM: 0 }, flat, optimiser)).toBe(0);
  });

  it("sets variants of as many cuts, in which the practice train's best speeds are no longer good", () => {
    const sizes = ({ cuts }) => cuts.map(({ wagons }) => wagons.length).sort();
    const copied = [1, 2, 3].map((seed) => {
      const variant = retarderVariant(model, seed);
      expect(sizes(variant.train.job)).toEqual(sizes(job));
      expect(variant.attempt(flatSpeeds(variant.train.job)).score).toBe(50);
      return variant.attempt(exercise.optimiser.speedsKmh).score;
    });
    expect(mean(copied)).toBeLessThan(75);
  });
});

describe('dispatching a shift', () => {
  const model = yardOf('7-shift');
  const exercise = new ShiftExercise(model);
  const { day, traditional, optimiser } = exercise;
  const anyChoices = fc
    .array(fc.nat(11), { minLength: 30, maxLength: 30 })
    .map((draws) => (options, at) => draws[at] % options.length);
  /** The best shift, but for one choice. */
  const butFor = (key) =>
    exercise.attempt(
      answersOf(
        tryShift(day, (options) => {
          const keys = options.map(keyOf);
          const best = optimiser.decisions.find((each) => String(each.options.map(keyOf)) === String(keys));
          return keys.includes(key) ? keys.indexOf(key) : best?.chosen;
        }),
      ),
    );

  it('is the traditional run until the trainee chooses otherwise', () => {
    expect(traditional.figures).toEqual(runYard(model, { hump: 'norms' }).figures);
  });

  it('does what was chosen, replays as a plan to the same figures, and never beats the optimiser', () => {
    fc.assert(
      fc.property(anyChoices, (choices) => {
        const { decisions, events, result } = workShift(model, choices);
        for (const { atS, options, chosen } of decisions) {
          const { kind, train, service, strike } = options[chosen];
          const next = (work, isMeant = () => true) =>
            worksOf(events, work).find((each) => each.atS >= atS && isMeant(each));
          if (kind === 'pull')
            expect(next('pulling', (each) => each.operation.service === service).atS).toBe(atS);
          else if (kind === 'repair') expect(next('repair').operation.strike).toBe(strike);
          else if (kind === 'accumulate') {
            const humped = next('humping', (each) => each.train.id === train.id);
            const pulled = next('pulling', (each) => each.operation.service === service);
            expect(pulled?.atS ?? Infinity).toBeGreaterThanOrEqual(humped.atS);
          } else
            expect(next(kind === 'receive' ? 'receiving' : 'approach').operation.train.id).toBe(train.id);
        }
        const replay = runYard(model, { plan: result.plan, hump: 'norms' });
        expect([replay.figures, replay.violations]).toEqual([result.figures, []]);
        expect(result.figures.cost).toBeGreaterThanOrEqual(optimiser.figures.cost - 0.01);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('knows at each decision how much of the plan had been ordered', () => {
    const { decisions, result } = workShift(model, answersOf(optimiser));
    for (const { ordered, options, chosen, atS } of decisions) {
      const { kind } = options[chosen];
      if (kind === 'accumulate' || kind === 'await') continue;
      const step = result.plan.operations[ordered];
      expect([step.do, model.calendar.resolve(step.at)]).toEqual([kind, atS]);
    }
  });

  it('can be set and marked on any yard', () => {
    let decisions = 0;
    fc.assert(
      fc.property(randomDamagedYard, anyChoices, (yard, choices) => {
        const variant = new ShiftExercise(yard, []).variant(1);
        expect(variant.traditional.figures).toEqual(runYard(variant.model, { hump: 'norms' }).figures);
        const shift = tryShift(variant.day, (options, at) => (at < 30 ? choices(options, at) : undefined));
        const keys = shift.decisions.map(({ options, chosen }) => keyOf(options[chosen]));
        expect(variant.answersFor(keys)).toEqual({ answers: answersOf(shift), isWhole: true });
        decisions += keys.length;
      }),
      { seed: 1, numRuns: 15 },
    );
    expect(decisions).toBeGreaterThan(15);
  });

  it('finds no fault with the best shift, and accounts for all that the usual one loses', () => {
    const best = exercise.attempt(answersOf(optimiser));
    expect([best.score, best.reviews.filter(({ loss }) => loss > 0)]).toEqual([100, []]);
    const { score, reviews } = exercise.attempt(answersOf(traditional));
    expect(score).toBe(50);
    expect(reviews.reduce((sum, { loss }) => sum + loss, 0)).toBeCloseTo(exercise.stakes);
    // 28 wagons stand ready and train 2103 has 10 more, for the slot at 09:15.
    expect(reviews[0].decision.options[reviews[0].best].train.id).toBe('2103');
    expect(delayOf(day, reviews[0])).toMatchObject({ block: 'A', wagons: 38, couldLeaveS: 80 * 60 });
  });

  it.each([
    // Track 12 holds 24 + 16 wagons for 14:00. They wait for 18:30, at 40 an hour each.
    ['repair hump', 'repair', { block: 'B', wagons: 40 }, 40 * 4.5 * 40],
    // It is formed ahead of block C, though train 2111 brings 17 more in time for 12:30, which is the block's last slot.
    ['form D 3007', 'forming-order', { block: 'D', wagons: 17, leftS: undefined }],
    ['hold A 2107', 'formed-late', { block: 'A', wagons: 38, couldLeaveS: 80 * 60 }],
  ])('tells what comes of "%s"', (key, mistake, delay, loss) => {
    const review = butFor(key).reviews.find((each) => each.mistake);
    expect(keyOf(review.decision.options[review.decision.chosen])).toBe(key);
    expect(review.mistake).toBe(mistake);
    expect(delayOf(day, review)).toMatchObject(delay);
    if (loss) expect(review.loss).toBeCloseTo(loss);
  });

  it('sets variants that differ, and in which the same choices earn nearly the same', () => {
    const variants = [1, 2, 3, 4, 5, 6].map((seed) => exercise.variant(seed));
    const firstChoices = variants.map((each) =>
      each.optimiser.decisions.map(({ options, chosen }) => keyOf(options[chosen])),
    );
    expect(new Set(firstChoices.map(String)).size).toBe(variants.length);
    expect(new Set(variants.map((each) => each.model.wagons.length)).size).toBeGreaterThan(2);
    for (const right of [1, 4, 9]) {
      const scores = variants.map((each) => each.attempt(answersOf(optimiser).slice(0, right)).score);
      expect(Math.max(...scores) - Math.min(...scores)).toBeLessThanOrEqual(6);
    }
  });
});
