import { shownName } from '../../../model/base/language/shown-name.js';
import { nounFor, t, translated } from '../../../model/base/language/language.js';
import { MINUTE_S } from '../../../model/base/time.js';
import { isPoint } from '../../../model/layout/graph.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import { UNLIMITED, type Asset, type Siding, type Track } from '../../../model/yard/parts.js';
import type { Obstacle } from '../state/obstacle.js';
import { describeErrand } from './describe-move.js';

const ABSENCES = translated(() => ({
  signal: t`the train is not at the home signal`,
  reception: t`the train is not in the reception park`,
  departure: t`the train is not in the departure park`,
}));

const NO_TRACK = translated(() => ({
  reception: t`no reception track that is long enough is free`,
  sorting: t`no sorting track that is long enough is free`,
  departure: t`no departure track that is long enough is free`,
}));

function parkOf({ id, park }: Track): string {
  if (park === 'reception') return t`track ${id} is a reception track`;
  return park === 'sorting' ? t`track ${id} is a sorting track` : t`track ${id} is a departure track`;
}

export function wagonCount(count: number): string {
  return `${count} ${nounFor(count, 'wagon')}`;
}

function closedAsset(asset: Asset): string {
  if (isPoint(asset)) return t`switch ${shownName(asset.id)} ## that is closed`;
  if ('park' in asset) return t`track ${asset.id} ## that is closed`;
  if ('duties' in asset) return t`engine ${asset.id} ## that is closed`;
  if ('distanceM' in asset) return t`siding ${shownName(asset.id)} ## that is closed`;
  return 'openSlots' in asset
    ? t`the ${shownName(asset.id)} line ## that is closed`
    : t`the hump ## that is closed`;
}

export function describeCapacity({ capacityWagons, lengthCm }: Track | Siding): string {
  const [wagons, length] = [
    capacityWagons < UNLIMITED ? wagonCount(capacityWagons) : '',
    lengthCm < UNLIMITED ? t`${lengthCm / 100} m` : '',
  ];
  return wagons && length ? t`${wagons} and ${length}` : wagons || length;
}

/** A clause that completes "The operation cannot start: ...". */
export function describeObstacle({ calendar }: KnownYard, obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'closed':
      return t`${closedAsset(obstacle.asset)} is closed from ${calendar.label(obstacle.fromS)} to ${calendar.label(obstacle.untilS)}`;
    case 'trainAbsent':
      return ABSENCES[obstacle.place];
    case 'notInspected':
      return t`its inspection is not over`;
    case 'wrongPark':
      return parkOf(obstacle.track);
    case 'notItsTrack':
      return t`a train can leave from sorting track ${obstacle.track.id} only with that track's own wagons`;
    case 'trackOccupied':
      return t`track ${obstacle.track.id} is taken by train ${obstacle.by.id}`;
    case 'trackTooShort':
      return t`track ${obstacle.track.id} holds ${describeCapacity(obstacle.track)}, and the train is ${wagonCount(obstacle.wagons)} and ${Math.ceil(obstacle.lengthCm / 100)} m long`;
    case 'trackWorked':
      return t`another engine is at work on track ${obstacle.track.id}`;
    case 'noTrack':
      return NO_TRACK[obstacle.park];
    case 'engineBusy':
      return obstacle.engine ? t`engine ${obstacle.engine.id} is busy` : t`no engine is free`;
    case 'wrongEngine':
      return t`engine ${obstacle.engine.id} does not do this work`;
    case 'noPeople':
      return t`nobody who may do this work is free for its ${Math.ceil(obstacle.job.lastsS / MINUTE_S)} min before a break or the end of a shift`;
    case 'noStopDue':
      return t`it is too early for the next stop of engine ${obstacle.engine.id}`;
    case 'humpBusy':
      return t`the hump is busy`;
    case 'wrongWagons':
      return t`those wagons do not stand there`;
    case 'noRoom':
      return t`track ${obstacle.track.id} has room for ${wagonCount(obstacle.room)} and needs ${obstacle.needed}`;
    case 'noRoute':
      return t`no sorting track has room for its wagons for ${shownName(obstacle.lot.id)}`;
    case 'otherLot':
      return obstacle.holds
        ? t`track ${obstacle.track.id} holds wagons for ${shownName(obstacle.holds.id)} and cannot take those for ${shownName(obstacle.wagon.lot.id)}`
        : t`track ${obstacle.track.id} holds mixed wagons and cannot take those for ${shownName(obstacle.wagon.lot.id)}`;
    case 'specialised':
      return t`track ${obstacle.track.id} is kept for ${shownName(obstacle.track.block?.id ?? '')} and cannot take ${shownName(obstacle.wagon.block.id)}`;
    case 'tooFewWagons':
      return t`track ${obstacle.track.id} has ${wagonCount(obstacle.standing)} of the ${obstacle.needed} needed`;
    case 'notInService':
      return obstacle.service
        ? t`wagon ${obstacle.wagon.id} for ${shownName(obstacle.wagon.lot.id)} cannot go in a train of service ${shownName(obstacle.service.id)}`
        : t`wagon ${obstacle.wagon.id} for ${shownName(obstacle.wagon.lot.id)} cannot go in one train with the others`;
    case 'trainSize': {
      const { id, minWagons, maxWagons } = obstacle.service;
      const allowed = minWagons === maxWagons ? minWagons : t`${minWagons} to ${maxWagons}`;
      return t`it would have ${wagonCount(obstacle.wagons)}, and service ${id} takes ${allowed}`;
    }
    case 'notSetOff':
      return t`it still has to set off ${wagonCount(obstacle.wagons.length)}, ${obstacle.wagons[0].id} among them`;
    case 'nothingToSetOff':
      return t`it has not so many wagons to set off`;
    case 'notToAttach':
      return t`it takes on no wagons, or no more, for ${shownName(obstacle.wagon.block.id)}`;
    case 'beingShunted':
      return t`an engine is still at work on it`;
    case 'hasLocomotive':
      return t`its locomotive is already on it`;
    case 'noSlot':
      return t`there is no free slot to ${shownName(obstacle.direction.id)}`;
    case 'wrongSlot':
      return t`slot ${obstacle.slot.id} is taken, or is not for this train`;
    case 'notSlotTime':
      return t`slot ${obstacle.slot.id} is at ${calendar.label(obstacle.slot.atS)}`;
    case 'headway':
      return t`the line is not clear until ${calendar.label(obstacle.untilS)}`;
    case 'notFinished':
      return t`the wagons on track ${obstacle.track.id} are not finished and coupled`;
    case 'notForSiding':
      return t`wagon ${obstacle.wagon.id} for ${shownName(obstacle.wagon.lot.id)} does not go to siding ${shownName(obstacle.siding.id)}`;
    case 'sidingWorked':
      return t`another engine is serving siding ${shownName(obstacle.siding.id)}`;
    case 'frontTaken':
      return t`the loading front of siding ${shownName(obstacle.siding.id)} holds ${describeCapacity(obstacle.siding)}, and has ${obstacle.standing} on it`;
    case 'notLoaded':
      return t`siding ${shownName(obstacle.siding.id)} has ${wagonCount(obstacle.loaded)} ready of the ${obstacle.needed} needed`;
    case 'noLocomotive':
      return t`no locomotive for ${shownName(obstacle.direction.id)} is on hand`;
    case 'alreadyTested':
      return t`it needs no brake test`;
    case 'alert':
      return t`the staff are in shelter`;
    case 'nothingToRepair':
      return t`it is not damaged, or needs no crew`;
    case 'noRepairCrew':
      return t`every repair crew is busy`;
    case 'noDiversion':
      return t`the scenario has no damage section, which prices a diversion`;
    case 'notTested':
      return t`its brake test is not done`;
    case 'noWay':
      return t`there is no way, or no lead that is long enough, for this move: ${describeErrand(obstacle.errand)}`;
    case 'cutOff':
      return t`a closed switch cuts engine ${obstacle.engine.id} off from its work`;
    case 'notReported':
      return t`the facts leave no room for it`;
    case 'held':
      return t`it is reported as held up until ${calendar.label(obstacle.untilS)}`;
    case 'earlierStep':
      return t`the operation planned for ${calendar.label(obstacle.atS)} on the same track has not started`;
  }
}

/** What would remove each from a plan. */
export const ADVICE: Readonly<Record<Obstacle['kind'], string>> = translated(() => ({
  closed: t`Move it out of the closure, or use another track or engine.`,
  trainAbsent: t`Plan it for after the train gets there.`,
  notInspected: t`Allow more time for the inspection, and for the queue for a crew.`,
  wrongPark: t`Choose a track of the right park.`,
  notItsTrack: t`Choose a departure track, or take wagons from this track alone.`,
  trackOccupied: t`Choose another track, or clear this one first.`,
  trackTooShort: t`Choose a longer track, or take fewer wagons.`,
  trackWorked: t`Plan it for after the other engine has left the track.`,
  noTrack: t`Clear a track first.`,
  engineBusy: t`Plan it for after an engine is back.`,
  wrongEngine: t`Choose an engine that does this work.`,
  noPeople: t`Plan it for when people are free, or add a person to that shift.`,
  noStopDue: t`Plan it for within the hours of a stop, or remove it.`,
  humpBusy: t`Plan it for after the train before it is humped and trimmed.`,
  wrongWagons: t`Check which wagons stand there.`,
  noRoom: t`Pull that track first, or send the wagons to another.`,
  noRoute: t`Pull a train first, to free a sorting track.`,
  otherLot: t`Pull that track first, or send the wagons to another.`,
  specialised: t`Send the wagons to their block's own track or to an open one.`,
  tooFewWagons: t`Take fewer wagons, or hump more onto the track first.`,
  notInService: t`Leave that track out, or name a service that takes its block.`,
  trainSize: t`Wait for more wagons, or add a track.`,
  notSetOff: t`Plan a detach operation early enough before it.`,
  nothingToSetOff: t`Remove this operation, or its count of wagons.`,
  notToAttach: t`Attach the train's own blocks, in one operation.`,
  beingShunted: t`Allow more time for that shunting.`,
  hasLocomotive: t`Plan it for before the brake test.`,
  noSlot: t`Have the train ready for a free slot, or add one to the timetable.`,
  wrongSlot: t`Choose another slot.`,
  notSlotTime: t`Plan it for the slot's time.`,
  headway: t`Leave a headway after the train before it.`,
  notFinished: t`Plan a finish operation early enough before it.`,
  notForSiding: t`Take the wagons from the track of the siding's block.`,
  sidingWorked: t`Plan it for after the other trip.`,
  frontTaken: t`Collect the wagons that are there first.`,
  notLoaded: t`Plan it for after the loading ends.`,
  noLocomotive: t`Call a light locomotive in time, or wait for a train that brings one.`,
  alreadyTested: t`Remove this brake test.`,
  notTested: t`Start the brake test sooner.`,
  alert: t`Plan it for after the alert.`,
  nothingToRepair: t`Plan it for after the damage, or remove it.`,
  noRepairCrew: t`Plan it for after another repair ends, or add a crew.`,
  noDiversion: t`Receive the train instead.`,
  noWay: t`Choose another track, or take fewer wagons.`,
  cutOff: t`Use another engine, or plan it for after the switch is open.`,
  notReported: t`Report it as a fact, or plan it for later.`,
  held: t`Plan it for after that time.`,
  earlierStep: t`Mend that operation first.`,
}));
