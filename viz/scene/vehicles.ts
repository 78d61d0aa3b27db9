import { Color, Container } from 'pixi.js';
import { shownName } from '../../model/base/language/shown-name.js';
import type { Block, Wagon } from '../../model/yard/parts.js';
import type { View } from '../layout/fit.js';
import type { Diagram } from '../layout/network.js';
import type { Pose } from '../timeline/picture.js';
import type { Vehicle } from '../timeline/vehicle.js';
import { blockColour, COLOURS } from './colours.js';
import { box, silhouette } from './shapes.js';
import { SpritePool, type Placing } from './sprite-pool.js';
import { caption, CAPTION_ASPECT, disc, lettering, placard } from './textures.js';

/** The length of a wagon on the screen from which it shows each detail. */
const FROM_PX = { gap: 4, type: 13, hazardClass: 20, block: 24, number: 58 };
const TALLEST_PX = 26;
const LOWEST_PX = 1.5;
const CAPTION_PX = 12;
const HALO_PX = { least: 7, most: 40 };
const OFF_SCREEN_PX = 200;
const DIMMED = 0.16;

const tintOf = (colour: string): number => new Color(colour).toNumber();
const [ENGINE, RISK, GROUND] = [COLOURS.engine, COLOURS.alarm, COLOURS.ground].map(tintOf);

export interface Emphasis {
  /** Wagons of other blocks are dimmed. */
  readonly block: Block | undefined;
  readonly chosen: ReadonlySet<Vehicle>;
  /** With the risk overlay: a wagon's rate of exposure, as a share of the highest in the run. */
  readonly riskShare: ((wagon: Wagon) => number) | undefined;
}

interface Body extends Placing {
  readonly angle: number;
  readonly lengthPx: number;
}

function bodyOf({ x, y, angle, lengthPx }: Pose, view: View): Body {
  const halfX = (Math.cos(angle) * lengthPx) / 2;
  const [alongX, alongY] = [view.x(x + halfX) - view.x(x - halfX), view.tall(Math.sin(angle) * lengthPx)];
  // Turned by less than a quarter, so that nothing is upside down.
  const turned = Math.atan(alongY / alongX) || 0;
  return { x: view.x(x), y: view.y(y), angle: turned, lengthPx: Math.sqrt(alongX ** 2 + alongY ** 2) };
}

function beside({ x, y, angle }: Body, downPx: number): Placing {
  return { x: x - downPx * Math.sin(angle), y: y + downPx * Math.cos(angle), angle };
}

/** Wagons, engines and locomotives, in pixels of the screen. */
export class VehicleLayer extends Container {
  private readonly pools = {
    behind: new SpritePool(),
    bodies: new SpritePool(),
    marks: new SpritePool(),
    engines: new SpritePool(),
  };
  private readonly tints: number[] = [];
  /** Of the last picture, whose standing vehicles need not be placed again. */
  private view: View | undefined;
  private poses: readonly Pose[] = [];
  private readonly bodies: Body[] = [];
  private readonly diamond = placard();

  constructor() {
    super({ eventMode: 'none' });
    this.addChild(...Object.values(this.pools));
  }

  show(poses: readonly Pose[], { wagonHeight, grid }: Diagram, view: View, emphasis: Emphasis): void {
    const rowHeight = Math.max(LOWEST_PX, Math.min(view.tall(wagonHeight), TALLEST_PX));
    const hasRoom = !!grid && view.tall(Math.min(grid.trainPitch, grid.sortingPitch)) >= 2.5 * CAPTION_PX;
    const { width, height } = view.fit.size;
    const last = view === this.view ? this.poses : [];
    [this.view, this.poses] = [view, poses];
    for (let at = 0; at < poses.length; at++) {
      const pose = poses[at];
      if (pose !== last[at]) this.bodies[at] = bodyOf(pose, view);
      let body = this.bodies[at];
      if (Math.max(-body.x, -body.y, body.x - width, body.y - height) > OFF_SCREEN_PX) continue;
      // A wagon that shows its type keeps its proportions.
      const typed = pose.wagon && body.lengthPx >= FROM_PX.type;
      const tall = typed ? Math.min(rowHeight, Math.max(10, body.lengthPx / 2)) : Math.min(rowHeight, 14);
      // Where there is room, it stands on its rail.
      if (typed && hasRoom) body = { ...body, ...beside(body, -tall / 2) };
      if (emphasis.chosen.has(pose.vehicle)) this.frame(body, tall);
      if (!pose.wagon) this.drawEngine(body, pose.vehicle, Math.max(tall, 8));
      else if (this.drawWagon(body, pose.wagon, tall, emphasis) && hasRoom)
        this.drawNames(body, pose.wagon, tall);
    }
    for (const pool of Object.values(this.pools)) pool.finish();
  }

  private frame(body: Body, height: number): void {
    this.pools.behind.putBox(body, body.lengthPx + 8, height + 8);
    this.pools.bodies.putBox(body, body.lengthPx, height + 4, GROUND);
  }

  private drawEngine(body: Body, vehicle: Vehicle, height: number): void {
    const { engines } = this.pools;
    const name = vehicle.kind === 'engine' ? vehicle.engine.id : vehicle.kind === 'trimmer' ? 'T' : 'L';
    const leastWidth = vehicle.kind === 'engine' ? 2.2 * height : height;
    engines.putBox(body, Math.max(leastWidth, body.lengthPx * 0.94), 1.25 * height, ENGINE);
    engines.put(lettering(name), body, 2.4 * height, 1.2 * height);
  }

  /** False if it is dimmed. */
  private drawWagon(body: Body, wagon: Wagon, height: number, { block, riskShare }: Emphasis): boolean {
    const { behind, bodies, marks } = this.pools;
    const { lengthPx } = body;
    // A gap of less than a pixel would only flicker.
    const width = lengthPx < FROM_PX.gap ? lengthPx : Math.max(0.86 * lengthPx, lengthPx - 3);
    const lit = (!block || block === wagon.block) && (!riskShare || wagon.riskPerHour > 0);
    const tint = (this.tints[wagon.block.index] ??= tintOf(blockColour(wagon.block)));
    const shape = lengthPx < FROM_PX.type ? box(width, height) : silhouette(wagon.type);
    bodies.put(shape, body, width, height, tint, lit ? 1 : DIMMED);
    if (!lit) return false;
    if (riskShare) {
      const across = height + HALO_PX.least + HALO_PX.most * Math.sqrt(riskShare(wagon));
      behind.put(disc(), body, across, across, RISK, 0.22);
    }
    if (wagon.hazardClass === undefined) return true;
    const across = Math.min(width, Math.max(height, 22));
    if (lengthPx >= FROM_PX.hazardClass) marks.put(placard(wagon.hazardClass), body, across, across);
    else marks.put(this.diamond, body, Math.min(width, 0.8 * height), 0.8 * height);
    return true;
  }

  private drawNames(body: Body, wagon: Wagon, height: number): void {
    const { marks } = this.pools;
    const awayPx = Math.max(height, 20) / 2 + 0.7 * CAPTION_PX;
    if (body.lengthPx < FROM_PX.block) return;
    const aspect = Math.min(CAPTION_ASPECT, Math.floor(body.lengthPx / CAPTION_PX));
    marks.put(
      caption(shownName(wagon.block.id), aspect),
      beside(body, -awayPx),
      aspect * CAPTION_PX,
      CAPTION_PX,
    );
    if (body.lengthPx >= FROM_PX.number)
      marks.put(caption(shownName(wagon.id), aspect), beside(body, awayPx), aspect * CAPTION_PX, CAPTION_PX);
  }
}
