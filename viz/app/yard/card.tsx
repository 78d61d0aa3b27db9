import { signal, useComputed } from '@preact/signals';
import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import type { Size } from '../../layout/fit.js';
import { X } from '../../layout/grid.js';
import type { Point } from '../../layout/route.js';
import type { Pose } from '../../timeline/picture.js';
import { Pairs } from '../parts/pairs.js';
import { playback, run } from '../store/session.js';
import { selection, type Selection } from '../store/view.js';
import { chosenArea, history, selectionOf } from './chosen.js';
import { chosenFacts, vehicleFacts, type Fact } from './facts.js';
import { scene } from './stage.js';
import { textS } from './state.js';
import { titleOf } from './words.js';

const LINES = { past: 12, coming: 6 };

/** A lesson has the card under its text, where it covers nothing that the lesson points at. */
export const isCardAside = signal(false);

function Facts({ facts }: { facts: readonly Fact[] }): JSX.Element {
  const shown = (value: string | Selection): ComponentChild =>
    typeof value === 'string' ? value : <button onClick={() => (selection.value = value)}>{value.id}</button>;
  return (
    <Pairs rows={facts.flatMap(([name, value]) => (value === undefined ? [] : [[name, shown(value)]]))} />
  );
}

function History({ chosen }: { chosen: Selection }): JSX.Element {
  const { calendar, wagons } = run.value.model;
  const wagon = useMemo(
    () => (chosen.kind === 'wagon' ? wagons.find(({ id }) => id === chosen.id) : undefined),
    [chosen, wagons],
  );
  const done = history.value.findLastIndex(({ atS }) => atS <= textS.value) + 1;
  const first = Math.max(0, done - LINES.past);
  return (
    <ol aria-label={t`History`}>
      {history.value.slice(first, done + LINES.coming).map(({ atS, text }, at) => (
        <li
          key={first + at}
          class={first + at === done ? 'quiet next' : first + at > done ? 'quiet' : undefined}
        >
          {first + at === done && <small>{t`Still to come`}</small>}
          <button onClick={() => playback.seek(atS)}>{calendar.label(atS)}</button> {text(wagon)}
        </li>
      ))}
    </ol>
  );
}

export function showChosen(): void {
  const area = chosenArea();
  if (area) scene.value?.camera.show(area);
}

/** The state and history of what is chosen, on the side of the yard that it is not on. */
export function Card(): JSX.Element | undefined {
  const chosen = selection.value;
  const isRight = useComputed(() => selection.value && (chosenArea()?.left ?? 0) < X.throat).value;
  const close = (): void => void (selection.value = undefined);
  return (
    chosen && (
      <section
        class={isRight ? 'card chosen-card right' : 'card chosen-card'}
        aria-label={titleOf(chosen)}
        onKeyDown={(event) => event.key === 'Escape' && close()}
      >
        <div class="card-head">
          <h2>{titleOf(chosen)}</h2>
          <button onClick={showChosen}>{t`Zoom to it`}</button>
          <button aria-label={t`Close the card`} onClick={close}>
            ✕
          </button>
        </div>
        <Facts facts={chosenFacts(chosen)} />
        <History chosen={chosen} />
      </section>
    )
  );
}

/** Beside the pointer, on the side that has room. */
export function Tooltip({ pose, at, room }: { pose: Pose; at: Point; room: Size }): JSX.Element {
  const subject = selectionOf(pose.vehicle);
  const away = (isPast: boolean): string => (isPast ? 'calc(-100% - 12px)' : '12px');
  const translate = `${away(at.x > room.width / 2)} ${away(at.y > room.height / 2)}`;
  return (
    <div class="card" role="tooltip" style={{ left: `${at.x}px`, top: `${at.y}px`, translate }}>
      <h2>{subject ? titleOf(subject) : t`Trimming engine`}</h2>
      <Facts facts={vehicleFacts(pose.vehicle).filter(([, value]) => typeof value === 'string')} />
    </div>
  );
}
