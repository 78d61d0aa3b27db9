import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { latest } from '../../base/steps.js';
import { formatNumber } from '../../text/format.js';
import { Select } from '../parts/select.js';
import { SPEEDS } from '../store/playback.js';
import { playback, run } from '../store/session.js';
import { moments, stepToEvent, stopAt, stops } from './events.js';
import { clustered, type MarkKind } from './moments.js';

const SHAPES: Readonly<Record<MarkKind, string>> = { incident: '●', damage: '■', violation: '▼' };
const KINDS = Object.keys(SHAPES) as MarkKind[];
const MOST_MARKS = 100;
const TOLD_IN_A_MARK = 5;

function kindName(kind: MarkKind | 'all'): string {
  return { all: t`All events`, violation: t`Violations`, incident: t`Incidents`, damage: t`Damage` }[kind];
}

function Marks(): JSX.Element {
  const { horizonS, calendar } = run.value.model;
  return (
    <div class="time-marks" aria-hidden="true">
      {KINDS.map((kind) =>
        clustered(moments.value, kind, horizonS / MOST_MARKS).map((cluster) => {
          const lines = cluster.map(({ startS, text }) => `${calendar.label(startS)} ${text}`);
          return (
            <span
              class={`mark-${kind}`}
              style={{ left: `${(100 * cluster[0].startS) / horizonS}%` }}
              title={lines.slice(0, TOLD_IN_A_MARK).join('\n') + (lines.length > TOLD_IN_A_MARK ? '\n…' : '')}
              onClick={() => playback.seek(cluster[0].startS)}
            >
              {SHAPES[kind]}
            </span>
          );
        }),
      )}
    </div>
  );
}

function Slider(): JSX.Element {
  const { horizonS, calendar } = run.value.model;
  const atS = playback.cursor.value;
  return (
    <input
      type="range"
      aria-label={t`Time`}
      aria-valuetext={calendar.label(atS)}
      max={horizonS}
      value={atS}
      onInput={(event) => playback.seek(event.currentTarget.valueAsNumber)}
    />
  );
}

function LastEvent(): JSX.Element {
  const moment = useComputed(() => latest(stops.value, playback.cursor.value)).value;
  const shape = moment && moment.kind !== 'work' ? SHAPES[moment.kind] : '';
  const text = moment ? `${run.value.model.calendar.label(moment.startS)} ${shape} ${moment.text}` : '';
  return (
    <span class="last-event" title={text}>
      {text}
    </span>
  );
}

export function TimeBar(): JSX.Element {
  const { horizonS, calendar } = run.value.model;
  const speed = playback.speed.value;
  const countOf = (kind: MarkKind): number => moments.value.filter((moment) => moment.kind === kind).length;
  return (
    <footer class="time-bar">
      <button class="play primary" onClick={() => playback.toggle()}>
        {playback.playing.value ? t`Pause` : t`Play`}
      </button>
      <select
        aria-label={t`Speed`}
        value={speed}
        onChange={(event) => playback.setSpeed(Number(event.currentTarget.value))}
      >
        {[...new Set([...SPEEDS, speed])].map((value) => (
          <option value={value}>{value}×</option>
        ))}
      </select>
      <div class="stepper">
        <button aria-label={t`Previous event`} title={t`Previous event`} onClick={() => stepToEvent(-1)}>
          ◀
        </button>
        <Select label={t`Events to stop at`} chosen={stopAt} values={['all', ...KINDS]} name={kindName} />
        <button aria-label={t`Next event`} title={t`Next event`} onClick={() => stepToEvent(1)}>
          ▶
        </button>
      </div>
      <small>{calendar.label(0)}</small>
      <div class="timeline">
        <Marks />
        <Slider />
        <div class="time-notes">
          <LastEvent />
          {KINDS.filter(countOf).map((kind) => (
            <span>
              <span class={`mark-${kind}`}>{SHAPES[kind]}</span> {kindName(kind)}:{' '}
              {formatNumber(countOf(kind))}
            </span>
          ))}
        </div>
      </div>
      <small>{calendar.label(horizonS)}</small>
    </footer>
  );
}
