import { parkFor } from '../../../model/yard/consist.js';
import type { Train } from '../../../model/yard/parts.js';
import { workId } from '../state/conditions.js';
import type { Team } from '../state/crews.js';
import { inTrain } from '../state/events.js';
import type { Stay, YardView } from '../state/view.js';
import type { Yard } from '../state/yard.js';
import { findDefects } from './defects.js';
import { callUntestedLocomotive } from './passages.js';
import { withPeople } from './people.js';

/** Has a train inspected by the first free crew of its park. `endS` is for work that was under way at the start. */
export function inspect(yard: Yard, stay: Stay, endS?: number): void {
  const { train } = stay;
  const park = parkFor(train);
  const need = {
    task: 'inspection',
    park,
    lastsS: endS === undefined ? inspectionS(yard, stay) : 0,
  } as const;
  yard.advance(stay, 'inspection');
  yard.inspectors[park].request(
    () => withPeople(yard, need, train, [], (team) => begin(yard, stay, train, team, endS)),
    train.priority,
  );
}

/** `train` is as it was when it joined the queue. */
function begin(yard: Yard, stay: Stay, train: Train, team: Team | undefined, endS: number | undefined): void {
  const { track } = stay;
  // A fact has had the train moved on while it queued.
  if (yard.pastWork && (stay.phase !== 'inspection' || stay.hasCrew)) {
    if (team) yard.crews?.release(team, undefined);
    return yard.at(yard.nowS, () => yard.inspectors[parkFor(train)].release());
  }
  const reportedS = yard.replaying?.endOf({ kind: 'inspection', operation: undefined, train });
  const takesS = (): number =>
    yard.actualS('inspection', workId(train), inspectionS(yard, stay)) + (train.direction ? yard.dieselS : 0);
  stay.hasCrew = true;
  yard.advance(stay, stay.phase, Math.max(yard.nowS, reportedS ?? endS ?? yard.nowS + takesS()));
  const done = (): void => {
    yard.advance(stay, 'ready', yard.nowS);
    yard.inspectors[parkFor(train)].release();
    if (yard.model.repairLot) callUntestedLocomotive(yard, stay);
  };
  const isWrittenOff = (): boolean => yard.stayOn(track) !== stay;
  if (isWrittenOff()) {
    if (team) yard.crews?.release(team, undefined);
    return yard.outdoors(yard.nowS, [track], done);
  }
  const atEnd = (): void => {
    const inPlace = yard.model.defects.size > 0 && !isWrittenOff() ? findDefects(yard, stay) : [];
    if (inPlace.length === 0) return done();
    const dueS = yard.nowS + inPlace.length * yard.durations.repairInTrainS;
    yard.advance(stay, stay.phase, dueS);
    const handles = [inTrain(track, stay.train, inPlace)];
    yard.perform(undefined, [
      { kind: 'mending', assets: [track], train: stay.train, handles, dueS, atEnd: done },
    ]);
  };
  const handles = [inTrain(track, stay.train)];
  yard.perform(undefined, [
    { kind: 'inspection', assets: [track], train: stay.train, handles, dueS: stay.readyS, team, atEnd },
  ]);
}

export function inspectionS({ durations }: YardView, { train }: Pick<Stay, 'train'>): number {
  if (!train.direction) return durations.arrivalInspectionS;
  if (train.exchange?.isMadeUp) return durations.attachInspectionS;
  return train.service ? durations.departureInspectionS : durations.transitInspectionS;
}
