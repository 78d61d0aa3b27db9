import { availableParallelism, cpus } from 'node:os';
import { gain, largeGain, lastingGain } from './gain.js';
import baseline from './baseline.js';
import braking from './braking.js';
import calibration from './calibration.js';
import damage from './damage.js';
import exposure from './exposure.js';
import following from './following.js';
import kernel from './kernel.js';
import million from './million.js';
import physics from './physics.js';
import ras from './ras.js';
import release from './release.js';
import replanning from './replanning.js';
import screen from './screen.js';
import specialise from './specialise.js';
import staffing from './staffing.js';
import study from './study.js';
import validation from './validation.js';
import fronts from './fronts.js';
import speed, { layout } from './speed.js';

const suites = {
  fronts,
  speed,
  braking,
  calibration,
  damage,
  exposure,
  following,
  baseline,
  gain,
  'gain-lasting': lastingGain,
  'gain-large': largeGain,
  kernel,
  layout,
  million,
  physics,
  ras,
  release,
  replanning,
  screen,
  specialise,
  staffing,
  study,
  validation,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const unknown = chosen.filter((name) => !(name in suites));
if (unknown.length > 0) {
  console.error(
    `There is no benchmark ${unknown.join(', ')}. Choose from ${Object.keys(suites).join(', ')}.`,
  );
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of chosen) {
  console.log(name);
  await suites[name]();
}
