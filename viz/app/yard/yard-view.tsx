import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { distance, type Point } from '../../layout/route.js';
import { selection } from '../store/view.js';
import { Card, isCardAside, Tooltip } from './card.js';
import { selectionOf } from './chosen.js';
import { DamageMarks } from './damage-marks.js';
import { Outline } from './first-picture.js';
import { IncidentMarks } from './incident-marks.js';
import { poseUnder, trackUnder } from './pick.js';
import { NetworkLabels } from './network-labels.js';
import { HumpLabels, PlaceLabels } from './place-labels.js';
import { cannotDraw, mountScene, scene } from './stage.js';
import { drawn, poses, textPoses, view } from './state.js';
import { SupplyLabels, SupplyLine } from './supply-labels.js';
import { Toolbar } from './toolbar.js';
import { SortingRows, TrainRows } from './track-labels.js';

/** A press that moves farther is a drag. */
const CLICK_PX = 5;

const pointer = signal<Point>();

const pointOf = (event: MouseEvent): Point => ({ x: event.offsetX, y: event.offsetY });

function choose(at: Point): void {
  const { layout } = drawn.value;
  if (!view.value) return;
  const pose = poseUnder(poses.value, layout, view.value, at);
  const way = trackUnder(layout, view.value, at);
  pointer.value = undefined;
  selection.value = pose ? selectionOf(pose.vehicle) : way && { kind: 'track', id: way.track.id };
}

function Hover(): JSX.Element | undefined {
  const [at, seen] = [pointer.value, view.value];
  const pose = at && seen && poseUnder(textPoses.value, drawn.value.layout, seen, at);
  return pose && <Tooltip pose={pose} at={at} room={seen.fit.size} />;
}

/** Ordinary text over the canvas, which stays sharp and can be read aloud. */
function Labels(): JSX.Element | undefined {
  const seen = view.value;
  const { grid } = drawn.value.layout;
  return (
    seen && (
      <div class="labels" style={{ '--unit': `${seen.fit.unit}px` }}>
        {grid ? <PlaceLabels view={seen} grid={grid} /> : <NetworkLabels view={seen} />}
        <HumpLabels view={seen} />
        {grid ? <SupplyLabels view={seen} grid={grid} /> : <SupplyLine />}
        <DamageMarks view={seen} />
        <IncidentMarks view={seen} />
        {grid && <TrainRows view={seen} grid={grid} />}
        {grid && <SortingRows view={seen} grid={grid} />}
      </div>
    )
  );
}

export function YardView(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const pressed = useRef<Point>({ x: 0, y: 0 });
  useLayoutEffect(() => (host.current ? mountScene(host.current) : undefined), []);
  return (
    <>
      <Toolbar />
      <main class="yard" aria-label={t`Track diagram`}>
        {!scene.value && !cannotDraw.value && <Outline layout={drawn.value.layout} poses={textPoses.value} />}
        <div
          class="canvas"
          ref={host}
          onPointerMove={(event) => (pointer.value = event.buttons ? undefined : pointOf(event))}
          onPointerDown={(event) => (pressed.current = pointOf(event))}
          onPointerLeave={() => (pointer.value = undefined)}
          onClick={(event) => distance(pressed.current, pointOf(event)) < CLICK_PX && choose(pointOf(event))}
        />
        <Labels />
        <Hover />
        {!isCardAside.value && <Card />}
        {cannotDraw.value && (
          <p class="failure" role="alert">
            {t`This browser cannot draw the yard: it offers neither WebGL nor a plain canvas. The counts and figures still work.`}
          </p>
        )}
      </main>
    </>
  );
}
