import { render, type JSX } from 'preact';
import { yardTitle } from '../../text/yard-title.js';
import { t } from '../../../model/base/language/language.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { onTrack, type YardEvent } from '../../../sim/yard/state/events.js';
import { nextTurn } from '../../../sim/search/next-turn.js';
import { atOnce } from '../../base/sliced-work.js';
import { WIDTH } from '../../layout/grid.js';
import type { Diagram } from '../../layout/network.js';
import { railsOf } from '../../layout/rails.js';
import { diagramOf } from '../../network/diagram.js';
import { blockColour, COLOURS } from '../../scene/colours.js';
import type { Frame } from '../../scene/scene.js';
import { pictureAt, type Pose } from '../../timeline/picture.js';
import { timelineOf } from '../../timeline/timeline.js';
import { openScene } from './stage.js';

function placings({ standing, trains }: YardModel): YardEvent[] {
  const groups = [
    ...[...standing].map(([track, wagons]) => onTrack(track, wagons)),
    ...trains.flatMap(({ startTrack, wagons }) => (startTrack ? onTrack(startTrack, wagons) : [])),
  ];
  return [{ type: 'moved', atS: 0, from: [], to: groups }];
}

/** The tracks and what stands on them, without waiting for a canvas. */
export function Outline({ layout, poses }: { layout: Diagram; poses: readonly Pose[] }): JSX.Element {
  return (
    <svg class="outline" viewBox={`0 0 ${WIDTH} ${layout.height}`} preserveAspectRatio="none" aria-hidden>
      {railsOf(layout).map(({ kind, lines }) => (
        <path
          d={lines.map((points) => `M${points.map(({ x, y }) => `${x} ${y}`).join(' ')}`).join('')}
          stroke={COLOURS[kind]}
          stroke-width={kind === 'retarder' ? 5 : 1.5}
        />
      ))}
      {poses.map(({ x, y, lengthPx, wagon }) => (
        <path
          d={`M${x - 0.43 * lengthPx} ${y}h${0.86 * lengthPx}`}
          stroke={wagon ? blockColour(wagon.block) : COLOURS.engine}
          stroke-width={layout.wagonHeight}
        />
      ))}
    </svg>
  );
}

function startOf(scenario: Scenario): Omit<Frame, 'view'> {
  const model = compile(scenario);
  const layout = diagramOf(model, []);
  const { vehicles, gear } = atOnce(timelineOf(model, layout, placings(model)));
  const plain = { block: undefined, chosen: new Set<never>(), riskShare: undefined };
  return { layout, gear, atS: 0, poses: pictureAt(vehicles, 0), switches: [], routes: [], ...plain };
}

/** Shows the yard as it stands at the start, and gets the canvas ready, while a worker simulates the run. */
export async function showFirstPicture(scenario: Scenario, root: HTMLElement): Promise<void> {
  // The worker is set going first, and the picture is painted before the canvas takes the thread.
  await nextTurn();
  const start = startOf(scenario);
  render(
    <div class="first-picture">
      <h1>{yardTitle(scenario)}</h1>
      <main class="yard">
        <Outline {...start} />
      </main>
      <p role="status">{t`The yard at the start. Its run is being simulated…`}</p>
    </div>,
    root,
  );
  requestAnimationFrame(() => void nextTurn().then(() => openScene(start)));
}
