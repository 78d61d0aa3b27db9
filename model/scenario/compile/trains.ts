import { t } from '../../base/language/language.js';
import { OF_PARK } from '../../yard/park-words.js';
import { isIn, type InboundTrain, type Slot } from '../../yard/parts.js';
import { inboundTrainOf } from '../../yard/shapes.js';
import type { Assets } from './assets.js';
import { Directory, type Compilation, type Draft } from './compilation.js';

/** The trains in table order, still without wagons. */
export function compileTrains(
  compilation: Compilation,
  { tracks, directions }: Assets,
  slots: Directory<Slot>,
): Directory<Draft<InboundTrain>> {
  const { scenario, problems } = compilation;
  const claimId = compilation.uniqueIds(t`train ## used twice`);
  const claimTrack = compilation.uniqueIds(t`track ## used twice`, t`; it holds one train`);
  const claimSlot = compilation.uniqueIds(t`timetable train ## used twice`);

  const trains = scenario.trains.map((row, index): InboundTrain => {
    const at = (column: string): (string | number)[] => ['trains', index, column];
    claimId(row.train, at('train'));
    const startTrack = tracks.find(row.track, at('track'));
    const goesOn = row.to !== undefined || row.outbound !== undefined;
    const transit = row.kind ? row.kind === 'transit' : goesOn || startTrack?.park === 'departure';
    if (goesOn && !transit) problems.add(at('kind'), t`a train to be humped cannot have "to" or "outbound"`);
    const change = (['setOff', 'attach', 'newMassT'] as const).find((key) => row[key] !== undefined);
    if (change && !transit)
      problems.add(at(change), t`is for a transit train; give this one "to", or leave it empty`);

    const bookedSlot = slots.find(row.outbound, at('outbound'));
    if (bookedSlot) claimSlot(bookedSlot.id, at('outbound'));
    const direction = transit
      ? directions.findOrOnly(row.to ?? bookedSlot?.direction.id, at('to'))
      : undefined;
    if (bookedSlot && direction && bookedSlot.direction !== direction) {
      problems.add(
        at('to'),
        t`train ${bookedSlot.id} goes to ${bookedSlot.direction.id}, not to ${direction.id}`,
      );
    }

    const arrivalS = row.arrival
      ? compilation.time(row.arrival, at('arrival'), row.track ? 'back' : 'ahead')
      : 0;
    if (startTrack) {
      claimTrack(startTrack.id, at('track'));
      const park = transit ? 'departure' : 'reception';
      if (!isIn(startTrack, park)) {
        problems.add(
          at('track'),
          t`a ${transit ? t`transit train` : t`train to be humped`} stands on a ${OF_PARK[park]} track`,
        );
      }
      if (arrivalS > 0)
        problems.add(at('arrival'), t`is after the start, yet the train already stands on a track`);
    } else if (row.track === undefined) {
      if (!row.arrival)
        problems.add(at('arrival'), t`is missing; give it, or the track on which the train stands`);
      if (row.ready || row.inspected)
        problems.add(at('track'), t`is missing; only a standing train can be inspected`);
    }
    const readyS = compilation.readyS(row.ready, at('ready'));

    const from = directions.find(row.from, at('from'));
    const home = from ?? direction ?? (directions.items.length === 1 ? directions.items[0] : undefined);

    const particulars = {
      index,
      id: row.train,
      priority: row.priority ?? false,
      direction,
      service: undefined,
      bookedSlot,
      arrivalS,
      from,
      locomotiveFor: home?.locomotives === undefined ? undefined : home,
      startTrack,
      startReadyS: readyS ?? (row.inspected ? 0 : undefined),
    };
    return inboundTrainOf(particulars, []);
  });
  return new Directory(t`train ## there is no`, trains, problems);
}
