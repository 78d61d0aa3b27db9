import { t } from '../../base/language/language.js';
import { OF_PARK } from '../../yard/park-words.js';
import type { Problem } from '../../base/problems.js';
import { nearestName } from '../../base/spelling.js';
import { DAY_S, HOUR_S, type Calendar } from '../../base/time.js';
import { hasDay, parseMoment } from '../../base/written-time.js';
import { describeConsist, fitsSome, holds, totalLengthCm } from '../../yard/consist.js';
import type { Track, Wagon } from '../../yard/parts.js';
import type { YardModel } from '../model.js';

/** A bare clock time just before the start's was probably meant for today, but is read as tomorrow. */
export function tomorrowWarning(calendar: Calendar, text: string): string | undefined {
  const atS = calendar.resolve(text) ?? 0;
  if (hasDay(parseMoment(text)) || calendar.day(atS) === 1 || atS < DAY_S - HOUR_S / 2) return undefined;
  return t`${text} is just before the start, so it is read as ${calendar.label(atS)}; write the day to be sure`;
}

/** What is allowed, but is unlikely to be what was meant. */
export function scenarioWarnings(model: YardModel): Problem[] {
  return [
    ...overfullTracks(model),
    ...longTrains(model),
    ...wrongWays(model),
    ...misspeltBlocks(model),
    ...overdueBookings(model),
    ...missedBookings(model),
    ...trainsWithoutSlots(model),
  ];
}

function overfullTracks({ standing, trains }: YardModel): Problem[] {
  const loads: (readonly [Track | undefined, readonly Wagon[]])[] = [
    ...standing,
    ...trains.map(({ startTrack, wagons }) => [startTrack, wagons] as const),
  ];
  return loads.flatMap(([track, wagons]) => {
    if (!track || holds(track, wagons.length, totalLengthCm(wagons))) return [];
    return {
      path: ['wagons', wagons[wagons.length - 1].index, ...(track.park === 'sorting' ? ['track'] : [])],
      message: t`track ${track.id} starts with more than it is rated for (${describeConsist(wagons)}); it takes no more until there is room`,
    };
  });
}

/** A transit train is not sorted, so it takes along whatever it has. */
function wrongWays({ trains, directions }: YardModel): Problem[] {
  return trains.flatMap(({ id, direction, wagons, exchange }) => {
    const astray = wagons.filter(
      ({ index, lot: { services, siding } }) =>
        direction &&
        !exchange?.setOff.has(index) &&
        (siding ||
          (directions.length > 1 &&
            services.length > 0 &&
            services.every((service) => service.direction !== direction))),
    );
    return [...new Set(astray.map(({ lot }) => lot))].map((lot) => {
      const own = astray.filter((wagon) => wagon.lot === lot);
      const which =
        own.length === 1 ? t`wagon ${own[0].id} ## is taken` : t`${own.length} wagons ## are taken`;
      const way = lot.siding ? t`siding ${lot.siding.id} ## goes to` : lot.services[0].direction.id;
      return {
        path: ['wagons', own[0].index, 'block'],
        message: t`transit train ${id} takes ${which} for ${lot.id} the wrong way: it leaves to ${direction?.id ?? ''}, and that block goes to ${way}`,
      };
    });
  });
}

function longTrains({ scenario, trains, parks }: YardModel): Problem[] {
  return trains.flatMap((train) => {
    const { id, wagons, direction, startTrack } = train;
    const park = direction ? 'departure' : 'reception';
    if (startTrack || fitsSome(parks[park], train)) return [];
    const path = ['trains', scenario.trains.findIndex((row) => row.train === id), 'train'];
    const cause = t`train ${id} (${describeConsist(wagons)}) is too long for every ${OF_PARK[park]} track`;
    return {
      path,
      message: t`${cause}, so it will stay at the home signal; list it as two trains, or correct the tracks`,
    };
  });
}

function misspeltBlocks({ scenario }: YardModel): Problem[] {
  const planned = new Set([
    ...scenario.services.flatMap(({ blocks }) => blocks),
    ...scenario.sidings.map(({ id, block }) => block ?? id),
    ...scenario.yard.sorting.tracks.flatMap(({ block }) => block ?? []),
  ]);
  const seen = new Set(planned);
  return scenario.wagons.flatMap(({ block }, index) => {
    if (seen.has(block)) return [];
    seen.add(block);
    const sameLetters = [...seen].find(
      (other) => other !== block && other.toLowerCase() === block.toLowerCase(),
    );
    const meant = sameLetters ?? (block.length > 3 ? nearestName(block, [...planned]) : undefined);
    const message = t`block "${block}" has no track or service of its own; is it "${meant ?? ''}"?`;
    return meant === undefined ? [] : { path: ['wagons', index, 'block'], message };
  });
}

function overdueBookings({ scenario, calendar, trains }: YardModel): Problem[] {
  return scenario.timetable.flatMap(({ train, departure }, index) => {
    const isWaiting = trains.some(({ startTrack, bookedSlot }) => startTrack && bookedSlot?.id === train);
    const message = isWaiting && tomorrowWarning(calendar, departure);
    return message ? { path: ['timetable', index, 'departure'], message } : [];
  });
}

function missedBookings({ wagons }: YardModel): Problem[] {
  return wagons.flatMap(({ lot, arrivalS, index }) => {
    const slot = lot.services.at(0)?.bookedSlot;
    const isMissed = slot && arrivalS > Math.max(0, slot.atS);
    return isMissed
      ? {
          path: ['wagons', index, 'outbound'],
          message: t`train ${slot.id} is due to leave before the wagon arrives, and will wait for it`,
        }
      : [];
  });
}

function trainsWithoutSlots({ scenario, trains }: YardModel): Problem[] {
  return trains.flatMap(({ id, direction, service, bookedSlot }) => {
    if (bookedSlot || !direction?.byTimetable) return [];
    if (direction.openSlots.some((slot) => slot.service === undefined || slot.service === service?.id))
      return [];
    const path = ['trains', scenario.trains.findIndex(({ train }) => train === id), 'train'];
    return { path, message: t`no slot to ${direction.id} is open to train ${id}, so it can never leave` };
  });
}
