import { Rectangle, Texture } from 'pixi.js';
import type { WagonType } from '../../model/base/fields.js';
import { SILHOUETTE_SIZE, SILHOUETTES } from './silhouettes.js';
import { texture } from './textures.js';

// The canvas is not multisampled, which would double the cost of a picture where there is no graphics card.
// Instead each shape has a clear margin, into which its edges fade.

const SIDES = [1, 2, 4, 8, 16, 32, 64];
const BOX_CELL = 68;
const DENSITY = devicePixelRatio;
const TYPES = Object.keys(SILHOUETTES) as WagonType[];
const SIDE_VIEW = { width: 2 * SILHOUETTE_SIZE.width, height: 2 * SILHOUETTE_SIZE.height, margin: 16 };

/** Shapes share a sheet so that they are drawn in one batch. The margin does not count in a shape's size. */
function cutOut(sheet: Texture, { x, y, width, height }: Rectangle, margin: number): Texture {
  const orig = new Rectangle(0, 0, width, height);
  const frame = new Rectangle(x, y, width, height).pad(margin);
  return new Texture({ source: sheet.source, frame, orig, trim: orig.clone().pad(margin) });
}

function cutBoxes(): Texture[] {
  const places = SIDES.flatMap((width, column) =>
    SIDES.map((height, row) => new Rectangle(2 + BOX_CELL * column, 2 + BOX_CELL * row, width, height)),
  );
  const sheet = texture('boxes', BOX_CELL * SIDES.length, BOX_CELL * SIDES.length, (pen) => {
    for (const { x, y, width, height } of places) pen.fillRect(x, y, width, height);
  });
  sheet.source.autoGenerateMipmaps = false;
  return places.map((place) => cutOut(sheet, place, 1));
}

function cutSilhouettes(): Texture[] {
  const { width, height, margin } = SIDE_VIEW;
  const pitch = height + 2 * margin;
  const places = TYPES.map((_, row) => new Rectangle(margin, margin + pitch * row, width, height));
  const sheet = texture('silhouettes', width + 2 * margin, pitch * TYPES.length, (pen) =>
    places.forEach(({ x, y }, row) => {
      pen.setTransform(2, 0, 0, 2, x, y);
      pen.fill(new Path2D(SILHOUETTES[TYPES[row]]));
    }),
  );
  return places.map((place) => cutOut(sheet, place, margin));
}

let boxes: Texture[] | undefined;
let silhouettes: Texture[] | undefined;

function nextSide(px: number): number {
  return Math.min(SIDES.length - 1, 32 - Math.clz32(Math.max(0, px * DENSITY - 1)));
}

/** A white rectangle whose edges fade within a pixel when it is drawn at this size. */
export function box(widthPx: number, heightPx: number): Texture {
  return (boxes ??= cutBoxes())[SIDES.length * nextSide(widthPx) + nextSide(heightPx)];
}

export function silhouette(type: WagonType): Texture {
  return (silhouettes ??= cutSilhouettes())[TYPES.indexOf(type)];
}
