import { median, sum } from 'simple-statistics';
import type { Track } from '../../../model/yard/parts.js';
import { exitSpeedControl, orderedExitKmh, type ExitSpeeds } from '../../hump/control/exit-speeds.js';
import type { Control, HumpJob } from '../../hump/job.js';
import type { Descent, Incident } from '../../hump/outcome.js';
import { ruleControl } from '../../hump/rule-control.js';

/** Speeds are rounded before any trial, so what is measured is what is printed. */
const PRINTED_STEP_KMH = 0.5;
const RANGE_KMH = { least: 2, most: 40 };
const TRIALS = { aiming: 7, shifting: 20 };
/**
 * What may be added to the speeds at which a track's first and last cuts leave their last braking place, in km/h.
 * Slowing an early cut leaves it in the way of the next, so the later ones may be slowed more.
 */
const SHIFTS = [
  [0, 0],
  [-0.5, -0.5],
  [-1, -1],
  [-2, -2],
  [0.5, -1.5],
  [0, -2.5],
  [-0.5, -4],
] as const;
type Shift = (typeof SHIFTS)[number];
/** An incident of the full cost counts as this many more, so that fewer blows are not bought with harder ones. */
const SEVERITY_WEIGHT = 3;
/** The metres of gap that may count as one incident, from the most cautious down. */
const PRICES_M = [3000, 2000, 1500, 1000, 700, 500, 300];
/** The aim, as a share of the rule's incidents. The rest allows for the luck of so few trials. */
const INCIDENT_SHARE = 0.6;

/** Humps the train on draws that no judged run shares. */
export type Trial = (control: Control, trial: number) => Descent;

const printable = (kmh: number): number =>
  Math.min(RANGE_KMH.most, Math.max(RANGE_KMH.least, PRINTED_STEP_KMH * Math.round(kmh / PRINTED_STEP_KMH)));

/** The median speed that the rule orders for each cut at each place. One that never came alone gets the others'. */
function usualSpeeds(job: HumpJob, hump: Trial): ExitSpeeds {
  const seen = job.cuts.map(() => job.geometry.places.map((): number[] => []));
  for (let trial = 0; trial < TRIALS.aiming; trial++) {
    const own = ruleControl(job);
    hump((entry) => {
      const { cut, retarder } = entry;
      const order = own(entry);
      if (cut.route.leftInRow(retarder) === 1)
        seen[cut.index][retarder.position].push(orderedExitKmh(job, entry, order));
      return order;
    }, trial);
  }
  return seen.map((row) =>
    row.map((own, at) => {
      const kmhs = own.length > 0 ? own : seen.flatMap((other) => other[at]);
      return printable(kmhs.length > 0 ? median(kmhs) : RANGE_KMH.least);
    }),
  );
}

function shifted(
  { cuts, geometry }: HumpJob,
  speeds: ExitSpeeds,
  shiftOf: (track: Track) => Shift,
): ExitSpeeds {
  return cuts.map((cut) => {
    const { route } = cut;
    const [firstKmh, lastKmh] = shiftOf(route.track);
    const onTrack = cuts.filter((other) => other.route.track === route.track);
    const place = onTrack.length > 1 ? onTrack.indexOf(cut) / (onTrack.length - 1) : 1;
    const byKmh = firstKmh + place * (lastKmh - firstKmh);
    return speeds[cut.index].map((kmh, at) =>
      route.rankOf(geometry.places[at]) === route.lastRank ? printable(kmh + byKmh) : kmh,
    );
  });
}

/**
 * Exit speeds that are set before the train is pushed, starting from the rule's. Tracks hardly affect each other, so
 * one set of trials finds each its own shift. Speeds that cannot follow the track buy their safety with gaps: they are
 * as cautious as it takes to beat the rule's incidents, and more so if the rule's gaps allow.
 */
export function speedSheet(
  job: HumpJob,
  hump: Trial,
  costShareOf: (incident: Incident) => number,
): ExitSpeeds {
  const usual = usualSpeeds(job, hump);
  const tracks = [...new Set(job.cuts.map(({ route }) => route.track))];
  const tried = (control: () => Control): { incidents: number; gapsM: number }[] => {
    const descents = Array.from({ length: TRIALS.shifting }, (_, trial) => hump(control(), trial));
    const incidents = descents.flatMap((descent) => descent.incidents);
    return tracks.map((track) => ({
      incidents: sum(
        incidents
          .filter(({ cut }) => cut.route.track === track)
          .map((incident) => 1 + SEVERITY_WEIGHT * costShareOf(incident)),
      ),
      gapsM: sum(descents.map(({ slackM }) => slackM.get(track) ?? 0)),
    }));
  };
  const ofRule = tried(() => ruleControl(job));
  const byShift = SHIFTS.map((shift) => tried(() => exitSpeedControl(shifted(job, usual, () => shift))(job)));
  const choices = PRICES_M.map((priceM) =>
    tracks.map((_, at) => {
      const costs = byShift.map((own) => priceM * own[at].incidents + own[at].gapsM);
      return costs.indexOf(Math.min(...costs));
    }),
  );
  const isWithin =
    (key: 'incidents' | 'gapsM', share: number) =>
    (choice: number[]): boolean =>
      sum(choice.map((shift, at) => byShift[shift][at][key])) <= share * sum(ofRule.map((own) => own[key]));
  const boldestSafe = Math.max(0, choices.findLastIndex(isWithin('incidents', INCIDENT_SHARE)));
  const chosen = choices.slice(0, boldestSafe).find(isWithin('gapsM', 1)) ?? choices[boldestSafe];
  return shifted(job, usual, (track) => SHIFTS[chosen[tracks.indexOf(track)]]);
}
