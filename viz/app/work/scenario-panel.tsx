import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import { defaultHumpMode, type HumpMode } from '../../../sim/day/run.js';
import { MAX_SEED } from '../../../sim/jobs/limits.js';
import { counted, formatNumber } from '../../text/format.js';
import { yardDescription, yardTitle } from '../../text/yard-title.js';
import { Select } from '../parts/select.js';
import { run, session } from '../store/session.js';
import { bundledTitle } from './bundled-title.js';
import { BUNDLED_NAMES } from './bundled.js';
import { KeptWork } from './kept.js';
import { editMap, survey } from './map-roles.js';
import { askAboutColumns, lastOpened, openBundled, opening, openPicked } from './opening.js';
import { OwnYardStart } from './own-yard-start.js';
import { CountField, Failure, LongList } from './parts.js';
import { play } from './playing.js';
import { Reservations, shownVerdict } from './reservations.js';
import { TelegramForm } from './telegram-form.js';

function Picker({ label, folder }: { label: string; folder?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    openPicked([...(currentTarget.files ?? [])]);
    // The same file may be picked again once it is mended.
    currentTarget.value = '';
  };
  return (
    <>
      <button onClick={() => input.current?.click()}>{label}</button>
      <input ref={input} type="file" hidden multiple {...{ webkitdirectory: folder }} onChange={take} />
    </>
  );
}

function Outcome(): JSX.Element {
  if (opening.isRunning.value) return <p role="status">{t`Reading and simulating…`}</p>;
  if (opening.error.value !== undefined) return <Failure task={opening} />;
  return (
    <>
      <Reservations verdict={shownVerdict()} />
      <LongList
        items={opening.result.value ?? []}
        row={(notice) => <li class="message caution">ⓘ {notice}</li>}
      />
    </>
  );
}

function Settings(): JSX.Element {
  const { seed, hump } = session.value;
  const typed = useSignal('');
  useLayoutEffect(() => void (typed.value = String(seed)), [seed]);
  const submit = (event: Event): void => {
    event.preventDefault();
    play({ seed: Number(typed.value) });
  };
  return (
    <>
      <label class="field">
        {t`The hump works`}
        <select value={hump} onChange={(event) => play({ hump: event.currentTarget.value as HumpMode })}>
          <option value="physics">{t`by physics: every cut rolls`}</option>
          <option value="norms">{t`by the time norms`}</option>
        </select>
      </label>
      {hump === 'physics' && defaultHumpMode(run.value.model) === 'norms' && (
        <p class="quiet">{t`The scenario has no hump profile, so cuts roll down a generated hump.`}</p>
      )}
      <form class="seed" onSubmit={submit}>
        <CountField label={t`Seed of the random draws`} count={typed} min={0} max={MAX_SEED} />
        <button>{t`Apply`}</button>
      </form>
    </>
  );
}

export function ScenarioPanel(): JSX.Element {
  const { scenario, trains, wagons, blocks, horizonS } = run.value.model;
  const bundled = useSignal(BUNDLED_NAMES[0]);
  const size = [
    counted(trains.length, 'train'),
    counted(wagons.length, 'wagon'),
    counted(blocks.length, 'block'),
  ];
  return (
    <>
      <OwnYardStart />
      <h2>{t`Open your own files`}</h2>
      <div class="drop">
        <p>{t`Drop files or a folder anywhere on the page: a scenario with its tables, a plan, telegrams, an OpenStreetMap file, or just new tables of trains, wagons or facts, whatever they are called. They stay on this computer.`}</p>
        <div class="actions">
          <Picker label={t`Choose files…`} />
          <Picker label={t`Choose a folder…`} folder />
        </div>
      </div>
      {survey.value && (
        <div class="actions">
          <button onClick={() => editMap()}>{t`Correct the roles on the map…`}</button>
        </div>
      )}
      <TelegramForm />
      <Outcome />
      {lastOpened.value && !opening.isRunning.value && (
        <div class="actions">
          <button onClick={askAboutColumns}>{t`Name the columns of these files…`}</button>
        </div>
      )}
      <h2>{t`Open a bundled yard with synthetic traffic`}</h2>
      <div class="actions">
        <Select label={t`Bundled scenario`} chosen={bundled} values={BUNDLED_NAMES} name={bundledTitle} />
        <button onClick={() => openBundled(bundled.value)}>{t`Open`}</button>
      </div>
      <h2>{t`On the screen: ${yardTitle(scenario)}`}</h2>
      <p>{t`${size.join(', ')}, over ${formatNumber(horizonS / HOUR_S)} h`}</p>
      <p class="quiet">{yardDescription(scenario)}</p>
      <Settings />
      <KeptWork />
    </>
  );
}
