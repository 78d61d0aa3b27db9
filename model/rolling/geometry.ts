import { t } from '../base/language/language.js';
import type { Problems } from '../base/problems.js';
import type { Track } from '../yard/parts.js';
import { CONVENTIONAL_WAGON_CM } from '../yard/wagon-defaults.js';
import { generatedPositions, generatedSwitches, SWITCH_SECTION_M, type HumpData } from './generated-hump.js';
import { generatedGrades } from './generated-profile.js';
import type { WeightClass } from './hump-schema.js';
import { placeBrakes } from './placing.js';
import { Profile } from './profile.js';
import { WEIGHT_CLASSES } from './resistance.js';
import type { BrakingPlace, Retarder, RetarderUnit } from './retarders.js';
import { findWays, type Route } from './routes.js';

export interface HumpGeometry {
  readonly data: HumpData;
  readonly profile: Profile;
  /** Each spans its units. With `retarders`, these are for drawing and listing: cuts meet those of their route. */
  readonly positions: readonly BrakingPlace[];
  readonly retarders: readonly Retarder[];
  /** The positions, and then the shoes if any track has them. */
  readonly places: readonly BrakingPlace[];
  /** The brakes of those places, which are the columns of a braking sheet. */
  readonly brakes: readonly Retarder[];
  readonly units: readonly RetarderUnit[];
  readonly routes: ReadonlyMap<Track, Route>;
  readonly weightClasses: readonly WeightClass[];
  readonly pushMps: number;
  /** Where the switch zone begins, and snow with it. */
  readonly snowFromM: number;
  /** Where the sorting tracks begin: past every brake, and clear of every switch. */
  readonly tracksFromM: number;
}

/** Between `tracksFromM` and a track's useful length, so that even the last wagon has room to roll. */
export const TRACK_LEAD_M = 30;

const PATH = ['yard', 'hump'];

/** Of what the scenario itself gives. */
function checkLayout(
  { profile, switches, retarders }: HumpData,
  positions: readonly BrakingPlace[],
  problems: Problems,
): void {
  if (Array.isArray(profile) && profile[0].gradientPermille < 0)
    problems.add([...PATH, 'profile', 0, 'gradientPermille'], t`climbs from the crest; downhill is positive`);
  if (!retarders) return;
  switches?.forEach(({ atM }, at) => {
    const around = positions.find(
      (position, index) =>
        !retarders[index].branches && atM < position.endM && atM + SWITCH_SECTION_M > position.atM,
    );
    if (around) {
      problems.add(
        [...PATH, 'switches', at, 'atM'],
        t`puts the switch, which is ${SWITCH_SECTION_M} m long, in the retarders from ${around.atM.toFixed(1)} to ${around.endM.toFixed(1)} m`,
      );
    }
  });
}

/** The hump as the scenario gives it. Whatever it leaves out is generated. */
export function buildGeometry(
  { yard, norms }: { yard: { hump: HumpData }; norms: { humpWagonsPerMin: number } },
  tracks: readonly Track[],
  problems: Problems,
): HumpGeometry {
  const data = yard.hump;
  const switches = data.switches ?? generatedSwitches(tracks.map(({ id }) => id));
  const ways = findWays(switches, tracks, problems);
  const placing = placeBrakes(data.retarders ?? generatedPositions(switches), ways, problems);
  const { positions, shoes, units, routes } = placing;
  const places = shoes ? [...positions, shoes] : positions;
  const all = [...routes.values()];
  const tracksFromM = Math.max(0, ...places.map(({ endM }) => endM), ...all.map(({ clearM }) => clearM));
  checkLayout(data, positions, problems);
  if (data.weightClasses?.some(({ upToT }, at, all) => at > 0 && upToT <= all[at - 1].upToT)) {
    problems.add([...PATH, 'weightClasses'], t`must go from the lightest to the heaviest`);
  }

  return {
    data,
    profile: new Profile(
      Array.isArray(data.profile) ? data.profile : generatedGrades(placing, tracksFromM),
      data.approachGradientPermille,
    ),
    positions,
    retarders: positions.flatMap(({ retarders }) => retarders),
    places,
    brakes: places.flatMap(({ retarders }) => retarders),
    units,
    routes,
    weightClasses: data.weightClasses ?? WEIGHT_CLASSES,
    pushMps:
      data.pushMps ?? Math.min(4, Math.max(0.2, (norms.humpWagonsPerMin * CONVENTIONAL_WAGON_CM) / 6000)),
    snowFromM: Math.min(...all.map((route) => route.places.at(-2)?.endM ?? route.turns.at(0)?.atM ?? 0)),
    tracksFromM,
  };
}
