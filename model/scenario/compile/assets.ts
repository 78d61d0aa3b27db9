import { t } from '../../base/language/language.js';
import { toSeconds } from '../../base/time.js';
import {
  idsOf,
  isTrack,
  PARKS,
  type Asset,
  type Direction,
  type Duty,
  type Engine,
  type Park,
  type Siding,
  type Span,
  type Track,
} from '../../yard/parts.js';
import { assetsOf, type YardModel } from '../model.js';
import type { Scenario } from '../schema/scenario.js';
import { closuresByName } from './closures.js';
import { Directory, limit, type Compilation, type Draft } from './compilation.js';
import { closedAs, compileTracks } from './tracks.js';

export interface Assets {
  readonly tracks: Directory<Track>;
  readonly parks: Record<Park, Track[]>;
  readonly hump: Asset;
  readonly engines: Engine[];
  readonly sidings: Directory<Siding>;
  /** The timetable fills in their slots. */
  readonly directions: Directory<Draft<Direction>>;
  /** The closures of any of these names: those that are announced, or the sudden ones. */
  readonly closuresOf: (names: readonly string[], sudden?: boolean) => Span[];
}

export function compileAssets(compilation: Compilation, untilS: number): Assets {
  const { scenario, problems } = compilation;
  const closuresOf = closuresByName(compilation, untilS);
  const closed = (...ids: string[]): Span[] => closuresOf(ids);
  const claimId = compilation.uniqueIds(
    t`the name`,
    t`; every track, engine, direction and siding needs its own`,
  );

  const hump = { id: 'hump', closures: closed('hump') };
  const engines = enginesOf(scenario.yard).map((engine, index) => ({
    index,
    ...engine,
    closures: closed(engine.id),
  }));
  for (const id of builtInNames(scenario.yard)) claimId(id, []);

  const { tracks, parks } = compileTracks(compilation, closed, claimId);

  const declared: Scenario['directions'] =
    scenario.directions.length > 0 ? scenario.directions : [{ id: 'main' }];
  const directions = declared.map(({ id, locomotives, maxLengthM, maxMassT }, index): Direction => {
    claimId(id, ['directions', index, 'id']);
    return {
      index,
      id,
      closures: closed(id),
      byTimetable: false,
      openSlots: [],
      locomotives,
      hasBrakeTest: (locomotives ?? scenario.norms.brakeTestMin) !== undefined,
      maxLengthCm: limit(maxLengthM, 100),
      maxMassKg: limit(maxMassT, 1000),
    };
  });

  const claimBlock = compilation.uniqueIds(t`block ## used twice`, t`; it can go to one siding only`);
  const sidings = scenario.sidings.map(
    ({ id, block = id, distanceM, frontWagons, frontM, workHours, repairs = false }, index): Siding => {
      claimId(id, ['sidings', index, 'id']);
      claimBlock(block, ['sidings', index]);
      if (repairs && scenario.sidings.findIndex((other) => other.repairs) < index)
        problems.add(
          ['sidings', index, 'repairs'],
          t`is given for another siding too; only one can take defective wagons`,
        );
      const front = { capacityWagons: limit(frontWagons), lengthCm: limit(frontM, 100) };
      return {
        index,
        id,
        block: compilation.block(block),
        distanceM,
        ...front,
        workS: toSeconds(60 * workHours),
        repairs,
        closures: closed(id),
      };
    },
  );

  return {
    closuresOf,
    tracks: new Directory(t`track ## there is no`, tracks, problems),
    directions: new Directory(t`direction ## there is no`, directions, problems),
    sidings: new Directory(t`siding ## there is no`, sidings, problems),
    parks,
    hump,
    engines,
  };
}

/** Checks what the closures name, once the layout has its switches, and gives the sudden ones. */
export function compileClosures(
  { scenario, problems }: Compilation,
  { hump, engines, closuresOf, ...assets }: Assets,
  layout: YardModel['layout'],
): YardModel['suddenClosures'] {
  const [tracks, directions, sidings] = [assets.tracks.items, assets.directions.items, assets.sidings.items];
  const closable = assetsOf({ hump, tracks, engines, directions, sidings, layout });
  const everything = new Directory(
    t`track, ${layout ? t`switch, ` : ''}engine, direction, siding or park`,
    [...new Set([...builtInNames(scenario.yard), ...idsOf(closable)])].map((id) => ({ id })),
    problems,
  );
  // The switches of a layout that has faults of its own are not known.
  if (layout || (scenario.yard.layout ?? 'none') === 'none')
    scenario.closures.forEach(({ asset }, index) => {
      const path = ['closures', index, 'asset'];
      if (everything.has(asset) || !asset.startsWith('retarder')) everything.find(asset, path);
      else
        problems.add(
          path,
          t`is a retarder, which is put out under damage.events; for maintenance give it restorationCost: 0`,
        );
    });
  return closable
    .flatMap((asset) =>
      closuresOf(isTrack(asset) ? closedAs(asset) : [asset.id], true).map((span) => ({
        ...span,
        asset,
      })),
    )
    .sort((a, b) => a.startS - b.startS);
}

function enginesOf({ hump, sorting }: Scenario['yard']): Pick<Engine, 'id' | 'duties'>[] {
  const numbered = (duties: Duty[], prefix: string, length = 0): Pick<Engine, 'id' | 'duties'>[] =>
    Array.from({ length }, (_, at) => ({ id: prefix + (at + 1), duties }));
  const pullDuties: Duty[] = ['pull'];
  if (!sorting.finishingEngines) pullDuties.push('finish');
  if (!sorting.sidingEngines) pullDuties.push('siding');
  return [
    ...numbered(['hump'], 'H', hump.engines),
    ...numbered(pullDuties, 'P', sorting.engines),
    ...numbered(['finish'], 'E', sorting.finishingEngines),
    ...numbered(['siding'], 'M', sorting.sidingEngines),
  ];
}

/** The names that a yard has without giving them. */
export function builtInNames(yard: Scenario['yard']): string[] {
  return ['hump', ...PARKS, ...enginesOf(yard).map(({ id }) => id)];
}
