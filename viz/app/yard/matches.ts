import type { YardModel } from '../../../model/scenario/model.js';
import type { Entry } from '../../timeline/story.js';
import type { Selection } from '../store/view.js';

const MOST_MATCHES = 8;

/** Wagon numbers are often written in groups. */
const bare = (text: string): string => text.toLowerCase().replace(/[\s-]/g, '');

/** Whole names first, then those that begin or end with the text, and then the rest. */
export function matchesOf(text: string, model: YardModel, story: readonly Entry[]): Selection[] {
  const wanted = bare(text);
  if (!wanted) return [];
  const trains = [...model.trains, ...story.flatMap(({ train }) => train ?? [])];
  const lists = { track: model.tracks, engine: model.engines, train: trains, wagon: model.wagons };
  const rank = (name: string): number =>
    name === wanted ? 0 : name.startsWith(wanted) || name.endsWith(wanted) ? 1 : 2;
  return (Object.keys(lists) as Selection['kind'][])
    .flatMap((kind) => [...new Set(lists[kind].map(({ id }) => id))].map((id) => ({ kind, id })))
    .filter(({ id }) => bare(id).includes(wanted))
    .sort((a, b) => rank(bare(a.id)) - rank(bare(b.id)))
    .slice(0, MOST_MATCHES);
}
