import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { shownName } from '../../../model/base/language/shown-name.js';
import { HOUR_S } from '../../../model/base/time.js';
import type { Fact } from '../../../model/facts/schema.js';
import { textFile } from '../../../model/formats/amend-scenario.js';
import { assetsOf, presentS } from '../../../model/scenario/model.js';
import { idsOf } from '../../../model/yard/parts.js';
import { trainOf } from '../../../sim/shift/telegrams.js';
import { Snapshot } from '../../../sim/traffic/snapshot.js';
import { refusalLines, waitingSentence } from '../../text/shift.js';
import { Select } from '../parts/select.js';
import { run, session } from '../store/session.js';
import { reportFiles } from './start.js';
import { report } from './state.js';
import { TimeForm } from './time-form.js';

export function reportFact(fact: Omit<Fact, 'time'>, atS: number): void {
  report({ entry: { facts: [{ ...fact, time: run.value.model.calendar.exactly(atS) }] } });
}

export function WaitingTelegrams(): JSX.Element {
  const trains = [...new Set(session.value.announced?.waiting.map(trainOf))];
  const soonS = presentS(run.value.model) + HOUR_S;
  return (
    <>
      {trains.map((train) => (
        <div class="message caution" key={train} data-waiting={train}>
          {waitingSentence(train)}
          <TimeForm
            label={t`Expected at`}
            atS={soonS}
            onTime={(atS) => reportFact({ fact: 'expected', train }, atS)}
          />
        </div>
      ))}
    </>
  );
}

/** It stays until a telegram for the train is taken, since the train's goods are not known meanwhile. */
export function RefusedTelegrams(): JSX.Element {
  return (
    <>
      {session.value.announced?.refused.map((refusal) => (
        <p class="message alarm shift-notice" role="alert" key={refusal.train}>
          ⚠ {refusalLines(refusal).join('\n')}
        </p>
      ))}
    </>
  );
}

function Arrival(): JSX.Element | null {
  const { model } = run.value;
  const nowS = presentS(model);
  const hasCome = new Set(idsOf(model.past?.trains ?? []));
  const coming = model.trains.filter(
    ({ id, startTrack, arrivalS }) => !startTrack && !hasCome.has(id) && arrivalS > nowS - 6 * HOUR_S,
  );
  const chosen = useSignal(coming.at(0)?.id ?? '');
  const fact = useSignal<Fact['fact']>('expected');
  const train = coming.find(({ id }) => id === chosen.value) ?? coming.at(0);
  const words = { expected: t`is expected`, arrived: t`is at the home signal`, cancelled: t`will not come` };
  if (!train) return null;
  return (
    <TimeForm
      label={t`at ## a time`}
      atS={train.arrivalS}
      onTime={(atS) => reportFact({ fact: fact.value, train: train.id }, atS)}
    >
      <Select
        label={t`Train ## to choose`}
        chosen={chosen}
        values={idsOf(coming)}
        name={(id) => t`Train ${id}`}
      />
      <Select
        label={t`What has happened`}
        chosen={fact}
        values={Object.keys(words) as Fact['fact'][]}
        name={(key) => words[key as keyof typeof words]}
      />
    </TimeForm>
  );
}

function Closure(): JSX.Element {
  const { model } = run.value;
  const nowS = presentS(model);
  const ids = idsOf(assetsOf({ ...model, layout: undefined }));
  const asset = useSignal(ids[1]);
  const isClosed = model.past?.closures.some(
    (each) => each.asset === asset.value && each.startS <= nowS && nowS < each.endS,
  );
  const time = (atS: number): void =>
    isClosed
      ? reportFact({ fact: 'opened', track: asset.value }, Math.max(nowS + 1, atS))
      : reportFact({ fact: 'closed', track: asset.value, until: model.calendar.exactly(atS) }, nowS);
  return (
    <TimeForm
      label={isClosed ? t`is open again at` : t`is closed until`}
      atS={isClosed ? nowS : nowS + 2 * HOUR_S}
      onTime={time}
    >
      <Select
        label={t`Track, engine or line`}
        chosen={asset}
        values={ids}
        name={(id) => (id === model.hump.id ? t`Hump` : shownName(id))}
      />
    </TimeForm>
  );
}

/** It opens with what the twin has on the track, to be corrected. */
function TrackList(): JSX.Element {
  const { model, events } = run.value;
  const nowS = presentS(model);
  const track = useSignal(model.parks.sorting[0].id);
  const typed = useSignal<{ track: string; text: string }>();
  const snapshot = useMemo(() => {
    const present = new Snapshot();
    for (const event of events) if (event.atS <= nowS) present.apply(event);
    return present;
  }, [events, nowS]);
  const standing = [...snapshot.standing].find(([{ id }]) => id === track.value)?.[1] ?? [];
  const text = typed.value?.track === track.value ? typed.value.text : idsOf(standing).join('\n');
  const send = (atS: number): void => {
    typed.value = undefined;
    reportFact(
      {
        fact: 'wagons',
        track: track.value,
        ...(text.trim() && { wagons: text.trim().replace(/\s*\n\s*/g, ' + ') }),
      },
      atS,
    );
  };
  return (
    <TimeForm label={t`as seen at`} atS={nowS} onTime={send}>
      <Select
        label={t`Sorting track ## to choose`}
        chosen={track}
        values={idsOf(model.parks.sorting)}
        name={(id) => t`Wagons on track ${id}`}
      />
      <textarea
        rows={4}
        aria-label={t`Wagon numbers, one a line, the first to be pulled first`}
        placeholder={t`Wagon numbers, one a line, the first to be pulled first`}
        value={text}
        onInput={(event) => (typed.value = { track: track.value, text: event.currentTarget.value })}
      />
    </TimeForm>
  );
}

function Pasting(): JSX.Element {
  const text = useSignal('');
  const submit = (event: Event): void => {
    event.preventDefault();
    report({ file: textFile(t`Pasted text`, text.value) });
    text.value = '';
  };
  return (
    <form class="time-form pasting" onSubmit={submit}>
      <textarea
        required
        rows={3}
        wrap="off"
        aria-label={t`Paste a telegram, or rows of facts with their headings`}
        placeholder={t`Paste a telegram, or rows of facts with their headings`}
        value={text.value}
        onInput={(event) => (text.value = event.currentTarget.value)}
      />
      <button class="primary">{t`Record`}</button>
      <button
        type="button"
        onClick={(event) => (event.currentTarget.nextElementSibling as HTMLElement).click()}
      >{t`Choose files…`}</button>
      <input
        type="file"
        hidden
        multiple
        onChange={({ currentTarget }) => {
          reportFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </form>
  );
}

export function OtherNews(): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <details class="other-news" onToggle={(event) => (isOpen.value = event.currentTarget.open)}>
      <summary>{t`Report a train, a closure, a track's wagons or a telegram`}</summary>
      {isOpen.value && (
        <>
          <Arrival />
          <Closure />
          <TrackList />
          <Pasting />
        </>
      )}
    </details>
  );
}
