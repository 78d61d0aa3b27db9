import { SWITCH_SECTION_M } from '../../model/rolling/generated-hump.js';
import type { HumpGeometry } from '../../model/rolling/geometry.js';
import type { Track } from '../../model/yard/parts.js';
import type { Layout } from './layout.js';
import { pointAt, routeOf, type Point } from './route.js';

/** A switch of the fan: its toe, and where its blade points on either side. */
export interface SwitchPlace {
  readonly index: number;
  readonly id: string;
  readonly toe: Point;
  left: Point;
  right: Point;
}

/** On the way from the crest to a sorting track. */
export function fanPoint({ tracks }: Layout, track: Track, atM: number): Point {
  return pointAt(routeOf([], [tracks[track.index].entry]), atM);
}

export function switchPlaces({ routes }: HumpGeometry, layout: Layout): SwitchPlace[] {
  const places = new Map<number, SwitchPlace>();
  for (const { track, turns } of routes.values()) {
    for (const { index, id, atM, side } of turns) {
      const [toe, tip] = [atM, atM + SWITCH_SECTION_M].map((m) => fanPoint(layout, track, m));
      const place = places.get(index) ?? { index, id, toe, left: tip, right: tip };
      place[side] = tip;
      places.set(index, place);
    }
  }
  return [...places.values()];
}
