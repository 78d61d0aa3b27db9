import { takeWhile } from 'rxjs';
import { compile } from '../../model/scenario/compile/compile.js';
import type { YardModel } from '../../model/scenario/model.js';
import { yardEvents } from '../day/run.js';
import type { DrawnTrain, Tables } from './drawn-trains.js';
import { earlierDays } from './earlier-days.js';
import { Snapshot } from './snapshot.js';
import { StartRows } from './start-rows.js';
import type { TrainNumbers } from './train-numbers.js';

/** Works the earlier days under the traditional dispatcher, and gives the rows for what is left at minute 0. */
export function warmStart(
  model: YardModel,
  earlier: readonly DrawnTrain[],
  { days, seed, numbers }: { days: number; seed: number; numbers: TrainNumbers },
): Tables {
  if (earlier.length === 0) return { trains: [], wagons: [], timetable: [] };
  const past = compile(earlierDays(model, earlier, days));
  const snapshot = new Snapshot();
  yardEvents(past, { seed, hump: 'norms' })
    .pipe(takeWhile(({ atS }) => atS < past.horizonS))
    .subscribe((event) => snapshot.apply(event));

  const rows = new StartRows(model, past, numbers, snapshot.returnedS);
  const trains = [...snapshot.trains]
    .filter(([train, presence]) => !rows.isLeaving(train, presence))
    .map(([train, presence]) => rows.ofTrain(train, presence));
  const standing = past.parks.sorting.flatMap((track) =>
    rows.ofTrack(track, snapshot.standing.get(track) ?? []),
  );
  const onSidings = [...snapshot.onSidings].map(([wagon, { siding, readyS }]) =>
    rows.ofSiding(wagon, siding, readyS),
  );
  return {
    trains: trains.flatMap((tables) => tables.trains),
    wagons: [...standing, ...onSidings, ...trains.flatMap(({ wagons }) => wagons)],
    timetable: trains.flatMap(({ timetable }) => timetable),
  };
}
