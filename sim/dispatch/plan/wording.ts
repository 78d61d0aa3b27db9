import { t, translated } from '../../../model/base/language/language.js';
import type { Step } from '../../../model/plan/steps.js';
import type { Obstacle } from '../../yard/obstacle.js';

export const NOUNS: Readonly<Record<Step['do'], string>> = translated(() => ({
  receive: t`reception ## operation`,
  hump: t`humping ## operation`,
  rehump: t`re-humping ## operation`,
  finish: t`finishing ## operation`,
  pull: t`pull ## operation`,
  deliver: t`delivery ## operation`,
  collect: t`collection ## operation`,
  call: t`call ## operation`,
  send: t`light run ## operation`,
  test: t`brake test ## operation`,
  depart: t`departure ## operation`,
  repair: t`repair ## operation`,
  divert: t`diversion ## operation`,
}));

export const ADVICE: Readonly<Record<Obstacle['kind'], string>> = translated(() => ({
  closed: t`Move it out of the closure, or use another track or engine.`,
  trainAbsent: t`Plan it for after the train gets there.`,
  notInspected: t`Allow more time for the inspection, and for the queue for a crew.`,
  wrongPark: t`Choose a track of the right park.`,
  trackOccupied: t`Choose another track, or clear this one first.`,
  trackTooShort: t`Choose a longer track, or take fewer wagons.`,
  trackWorked: t`Plan it for after the other engine has left the track.`,
  noTrack: t`Clear a track first.`,
  engineBusy: t`Plan it for after an engine is back.`,
  wrongEngine: t`Choose an engine that does this work.`,
  humpBusy: t`Plan it for after the train before it is humped and trimmed.`,
  wrongWagons: t`Check which wagons stand there.`,
  noRoom: t`Pull that track first, or send the wagons to another.`,
  noRoute: t`Pull a train first, to free a sorting track.`,
  otherLot: t`Pull that track first, or send the wagons to another.`,
  specialised: t`Send the wagons to their block's own track or to an open one.`,
  tooFewWagons: t`Take fewer wagons, or hump more onto the track first.`,
  notInService: t`Leave that track out, or name a service that takes its block.`,
  trainSize: t`Wait for more wagons, or add a track.`,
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
  earlierStep: t`Mend that operation first.`,
}));

export function failureOf(step: Step): string {
  switch (step.do) {
    case 'receive':
      return t`Train ${step.trainId} can't be received`;
    case 'hump':
      return t`Train ${step.trainId} can't be humped`;
    case 'rehump':
      return t`Track ${step.track.id} can't be humped again`;
    case 'finish':
      return t`Track ${step.from.map(({ track }) => track.id).reduce((some, other) => t`${some} and ${other}`)} can't be finished`;
    case 'pull':
      return t`Train ${step.trainId} can't be formed`;
    case 'deliver':
      return t`Wagons can't be delivered to siding ${step.siding.id}`;
    case 'collect':
      return t`Wagons can't be collected from siding ${step.siding.id}`;
    case 'call':
    case 'send':
      return t`A locomotive for ${step.direction.id} can't run light`;
    case 'repair':
      return t`The damage to ${step.strike} can't be repaired`;
    case 'divert':
      return t`Train ${step.trainId} can't be diverted`;
    case 'test':
      return t`Train ${step.trainId} can't have its brake test`;
    case 'depart':
      return step.slot
        ? t`Train ${step.trainId} can't leave in slot ${step.slot.id}`
        : t`Train ${step.trainId} can't leave`;
  }
}

export function remedySentence({ kind }: Obstacle, remedy: Step, when: string): string {
  const noun = NOUNS[remedy.do];
  if (kind === 'tooFewWagons') return t`The ${noun} that brings more is planned for ${when}.`;
  return kind === 'trainAbsent'
    ? t`The ${noun} that brings it is planned for ${when}.`
    : t`The ${noun} that clears it is planned for ${when}.`;
}
