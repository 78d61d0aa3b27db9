// How fair the marks of the bundled exercises are. Run it with: npx tsx test/bench/class.ts
import { extent, mean, sampleStandardDeviation } from 'simple-statistics';
import { randomStream } from '../../sim/kernel/random.js';
import { Assignment } from '../../sim/training/assignment.js';
import { exitM } from '../../sim/hump/control/exit-speeds.js';
import { RetarderExercise } from '../../sim/training/retarder-exercise.js';
import { answersOf, tryShift } from '../../sim/training/shift.js';
import { lessonText, sourceOf } from '../sim/training/lessons.js';

const [retarders, shift] = ['6-retarders', '7-shift'].map(
  (name) => new Assignment(sourceOf(lessonText(name))),
);
const variantsOf = (assignment) =>
  [...'ABCDEFGHIJKLMNOPQRST'].map((letter) => assignment.variantFor(`Trainee ${letter}`, 1));

function report(what, scores) {
  console.log(
    `${what}: mean ${mean(scores).toFixed(0)}, deviation ${sampleStandardDeviation(scores).toFixed(1)}, ${extent(scores).join(' to ')}`,
  );
}

/** Four fifths of the coupling limit, and for each 100 m of run 2 km/h more for a light cut or 0.9 for a heavy one. */
function ruleOfThumb({ cuts, tracks }) {
  return cuts.map((cut) => {
    const { route, massT, wagons, couplingLimitMps } = cut;
    const earlier = cuts.slice(0, cut.index).filter((other) => other.route.track === route.track);
    const aimM = earlier.reduce((rearM, { lengthM }) => rearM - lengthM, tracks.get(route.track).rearM);
    const perM = massT / wagons.length < 40 ? 0.02 : 0.009;
    return [20, 16, 0.8 * 3.6 * couplingLimitMps + perM * (aimM - exitM(route, 2, cut))];
  });
}

const trains = variantsOf(retarders);
const practised = new RetarderExercise(retarders.model, retarders.source.data.seed).optimiser.speedsKmh;
report(
  'Retarders, a rule of thumb',
  trains.map((each) => each.attempt(ruleOfThumb(each.train.job)).score),
);
report(
  'Retarders, 5 km/h for all',
  trains.map((each) => each.attempt(practised.map(() => [20, 16, 5])).score),
);
report(
  'Retarders, copied from practice',
  trains.map((each) => each.attempt(practised).score),
);

const original = shift.originalShift();
const shifts = variantsOf(shift);
const random = randomStream(1);
const atRandom = (exercise) =>
  answersOf(tryShift(exercise.day, ({ length }) => Math.floor(length * random())));
for (const right of [1, 9])
  report(
    `Shift, the first ${right} right`,
    shifts.map((each) => each.attempt(answersOf(original.optimiser).slice(0, right)).score),
  );
report(
  'Shift, at random',
  shifts.map((each) => each.attempt(atRandom(each)).score),
);

// The least cost that can still be had after each beginning, from every shift that can be worked.
const least = new Map();
let worked = 0;
(function workAllAfter(given) {
  const tried = tryShift(original.day, given);
  const answers = answersOf(tried);
  worked++;
  for (let length = 0; length <= answers.length; length++) {
    const key = String(answers.slice(0, length));
    least.set(key, Math.min(least.get(key) ?? Infinity, tried.figures.cost));
  }
  for (let at = given.length; at < answers.length; at++)
    for (const option of tried.decisions[at].options.keys())
      if (option !== answers[at]) workAllAfter([...answers.slice(0, at), option]);
})([]);
console.log(
  `The best of ${worked} shifts costs ${least.get('')}, and the optimiser's ${original.optimiser.figures.cost}`,
);
const errors = Array.from({ length: 50 }, () => atRandom(original)).flatMap((answers) =>
  original.attempt(answers).reviews.map(({ loss }, at) => {
    const [before, after] = [at, at + 1].map((length) => least.get(String(answers.slice(0, length))));
    return Math.abs(after - before - loss);
  }),
);
console.log(
  `Over ${errors.length} decisions, the debrief's loss is out by at most ${extent(errors)[1].toFixed(0)}`,
);
