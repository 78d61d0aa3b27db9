import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import type { DamageData } from '../../../model/damage/schema.js';
import { targetsByName } from '../../../model/damage/strikes.js';
import {
  generatedPositions,
  generatedSwitches,
  type HumpData,
  type SwitchData,
} from '../../../model/rolling/generated-hump.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { holds, totalLengthCm } from '../../../model/yard/consist.js';
import type { Track, Wagon } from '../../../model/yard/parts.js';
import { MOTHBALLED, type Assignment, type Problem } from './problem.js';
import { assignableTracks } from './yard-problem.js';

/** The most that a scenario allows from one switch to the next. */
const MOST_CURVE_DEG = 90;

/** A switch that has lost one side is locked: it leaves the tree, and its curve goes to the switch above. */
function humpWithout(
  { geometry: { data, routes, units }, parks }: YardModel,
  gone: ReadonlySet<string>,
): HumpData {
  if (gone.size === 0) return data;
  const all = data.switches ?? generatedSwitches(parks.sorting.map(({ id }) => id));
  const kept = new Map<string, SwitchData>();
  const prune = (id: string, curveDeg: number): { id: string; curveDeg: number } | undefined => {
    const entry = all.find((other) => other.id === id);
    if (!entry) return gone.has(id) ? undefined : { id, curveDeg };
    const left = prune(entry.left, entry.leftCurveDeg);
    const right = prune(entry.right, entry.rightCurveDeg);
    if (left && right) {
      const curves = { leftCurveDeg: left.curveDeg, rightCurveDeg: right.curveDeg };
      kept.set(id, { ...entry, left: left.id, right: right.id, ...curves });
      return { id, curveDeg };
    }
    const only = left ?? right;
    return only && { id: only.id, curveDeg: Math.min(MOST_CURVE_DEG, curveDeg + only.curveDeg) };
  };
  prune([...routes.values()][0].turns[0].id, 0);
  // What was generated is written out, or fewer tracks would generate another hump.
  const retarders = (data.retarders ?? generatedPositions(all)).flatMap((given, position) => {
    if (!given.branches) return given;
    // A retarder before a locked switch leads to what is left behind that, and keeps its name.
    const branches = given.branches.flatMap((branch) => {
      const before = prune(branch.before, 0)?.id;
      const unit = units.find((each) => each.position === position && each.before === branch.before);
      return before === undefined ? [] : { ...branch, before, id: unit?.id };
    });
    return branches.length > 0 ? { ...given, branches } : [];
  });
  return { ...data, retarders, switches: all.flatMap(({ id }) => kept.get(id) ?? []) };
}

/** In a layout of the yard's own, a mothballed track stays as plain track, and the switches follow. */
function tracksWithout(model: YardModel, gone: ReadonlySet<string>): Partial<Scenario['yard']> {
  const { layout, hump } = model.scenario.yard;
  if (typeof layout !== 'object') return { hump: { ...hump, ...humpWithout(model, gone) } };
  const links = layout.links.map((link) =>
    gone.has(link.track ?? '') ? { ...link, track: undefined } : link,
  );
  return { layout: { ...layout, links } };
}

/** Wagons that start on a mothballed track go to their lot, to an empty track, or else wherever there is room. */
function wagonsClearOf(model: YardModel, blocks: ReadonlyMap<Track, string | undefined>): Scenario['wagons'] {
  const rows = [...model.scenario.wagons];
  const stock = new Map([...blocks.keys()].map((track) => [track, [...(model.standing.get(track) ?? [])]]));
  const reluctance = (wagon: Wagon, [track, there]: [Track, Wagon[]]): number => {
    if (track.overflow) return 3;
    if (there.length === 0) return blocks.get(track) === wagon.block.id ? 1 : 2;
    return there.every(({ lot }) => lot === wagon.lot) ? 0 : 4;
  };
  for (const [from, wagons] of model.standing) {
    for (const wagon of blocks.has(from) ? [] : wagons) {
      const place = [...stock]
        .filter(([track, there]) => holds(track, there.length + 1, totalLengthCm(there) + wagon.lengthCm))
        .sort((a, b) => reluctance(wagon, a) - reluctance(wagon, b))
        .at(0);
      if (!place) {
        throw new InputError(
          t`Track ${from.id} cannot be mothballed yet: no other track has room for the wagons that start on it.`,
        );
      }
      const [track, there] = place;
      there.push(wagon);
      // A wagon without a number is named after its track and position, and must keep that name.
      there.forEach(
        ({ index, id }, at) =>
          (rows[index] = { ...rows[index], wagon: id, track: track.id, position: at + 1 }),
      );
    }
  }
  return rows;
}

/** A mothballed track or a locked switch can no longer be struck. */
function damageWithin(scenario: Scenario, damage: DamageData): DamageData {
  const known = targetsByName(compile({ ...scenario, damage: undefined }));
  const remaining = <Entry extends { asset: string[] }>(entries: readonly Entry[]): Entry[] =>
    entries
      .map((entry) => ({ ...entry, asset: entry.asset.filter((name) => known.get(name)?.length) }))
      .filter(({ asset }) => asset.length > 0);
  return { ...damage, events: remaining(damage.events), random: remaining(damage.random) };
}

/** The scenario with another specialisation. Mothballed tracks are left out of it altogether. */
export function respecialised(model: YardModel, problem: Problem, assignment: Assignment): Scenario {
  const { scenario, parks } = model;
  const { sorting } = scenario.yard;
  const blocks = new Map<Track, string | undefined>(parks.sorting.map((track) => [track, undefined]));
  assignableTracks(model).forEach((track, at) => {
    if (assignment[at] === MOTHBALLED) blocks.delete(track);
    else blocks.set(track, problem.blocks[assignment[at]]?.id);
  });
  const gone = new Set(parks.sorting.filter((track) => !blocks.has(track)).map(({ id }) => id));
  const entries = sorting.tracks.flatMap(({ count = 1, ...entry }) =>
    new Array<typeof entry>(count).fill(entry),
  );
  const tracks = parks.sorting.flatMap((track, at) =>
    blocks.has(track)
      ? Object.assign({ id: track.id }, entries[at], { id: track.id, block: blocks.get(track) })
      : [],
  );
  const smaller = {
    ...scenario,
    yard: {
      ...scenario.yard,
      ...tracksWithout(model, gone),
      sorting: { ...sorting, tracks },
    },
    closures: scenario.closures.filter(({ asset }) => !gone.has(asset)),
    wagons: wagonsClearOf(model, blocks),
  };
  return scenario.damage && gone.size > 0
    ? { ...smaller, damage: damageWithin(smaller, scenario.damage) }
    : smaller;
}
