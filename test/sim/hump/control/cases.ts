import { readFileSync } from 'node:fs';
import { weightClassOf } from '../../../../model/rolling/resistance.js';
import { BAND_S, RELEASED } from '../../../../model/rolling/retarders.js';
import { fromCrest } from '../../../../sim/hump/control/from-crest.js';
import { rollOf, stagesOf } from '../../../../sim/hump/control/problem.js';
import { sheetControl } from '../../../../sim/hump/control/sheet.js';
import { roll, wagonFor } from '../../../support/rolling.js';
import Papa from 'papaparse';

/** A wagon that rolls as its weight class does on average. */
export function averageWagon(track, massT, more = {}) {
  return wagonFor(track, { massT, resistance: weightClassOf({ massT, axles: 4 }).mean, ...more });
}

export const taskOf = (wagons, options) => ({ job: roll(wagons, options).job, setByEngineS: 180 });

export const follow = (sheet, wagons, options) =>
  roll(wagons, { ...options, control: () => sheetControl(sheet) });

/** The paper gives no tracks. These make neighbours part at every level of a hump of 16. */
const TEN_TRACKS = [0, 8, 12, 13, 2, 3, 6, 15, 14, 4];
export const TEN_CUTS_HUMP = { tracks: 16, runM: 350 };

/** The wagons of the published cuts from `first` to `last`, counted from 1. */
export function publishedCuts(first = 1, last = 10) {
  const { data } = Papa.parse(readFileSync('test/fixtures/ten-cuts.csv', 'utf8').trim(), { header: true });
  return data.slice(first - 1, last).flatMap((row) => {
    const types = row.wagon_types.split(' ');
    const lengthM = Number(row.length_m) / types.length;
    return types.map((type) =>
      averageWagon(TEN_TRACKS[row.cut - 1], Number(row.mass_t) / types.length, { type, lengthM }),
    );
  });
}

const STANDING_MPS = 0.1;

/** Released, and each allowed step for each band until the cut has left the retarder or stands in it. */
function everySetting(prediction, retarder, highestStep) {
  const settings = [RELEASED];
  for (let step = 1; step <= highestStep; step++) {
    const held = prediction.copy().brake(retarder, { step, band: 1000 });
    for (let band = 1; held.tailM < retarder.atM + retarder.lengthM && held.speedMps > STANDING_MPS; band++) {
      settings.push({ step, band });
      held.rollFor(BAND_S);
    }
  }
  return settings;
}

/** The published problem: every step and band on the second position's two retarders. `keep` thins each cut's list. */
export function secondPositionProblem(task, keep = (all) => all) {
  const { job } = task;
  const stages = stagesOf(job);
  const [one, two] = job.geometry.positions[1].retarders;
  const options = stages.map((stage) => {
    const { highestStep } = stage.cut;
    const start = fromCrest(task, stage.cut);
    const pairs = everySetting(start, one, highestStep).flatMap((first) =>
      everySetting(start.copy().brake(one, first), two, highestStep).map((second) => [first, second]),
    );
    return keep(pairs, stage.cut.index).map(([first, second]) => {
      const settings = job.geometry.retarders.map((each) =>
        each === one ? first : each === two ? second : RELEASED,
      );
      const prediction = start.copyWithPath();
      job.geometry.retarders.forEach((each) => prediction.brake(each, settings[each.index]));
      return { settings, roll: rollOf(stage, prediction) };
    });
  });
  return { job, stages, options };
}
