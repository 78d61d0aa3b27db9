import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../model/base/language/language.js';
import { yardTitle } from '../text/yard-title.js';
import { Figures } from './header-figures.js';
import { Pairs } from './parts/pairs.js';
import { keepingState } from './store/keeping.js';
import { chooseLanguage, chosenLanguage } from './store/language.js';
import { isSimulating, reword, run } from './store/session.js';
import { TabButtons } from './tabs.js';
import { keyHelp } from './time/keys.js';
import { KeptNotice } from './work/kept.js';
import { Failure } from './work/parts.js';
import { playedName, playing } from './work/playing.js';
import { SaveMenu } from './work/save-menu.js';
import { saving } from './work/saving.js';

function LanguageSwitch(): JSX.Element {
  const other = chosenLanguage.value === 'en' ? 'uk' : 'en';
  const choose = (): void => {
    chooseLanguage(other);
    void playing.start(reword);
    // The button is made anew with everything else.
    setTimeout(() => document.getElementById('language')?.focus());
  };
  return (
    <button id="language" lang={other} onClick={choose}>
      {other === 'uk' ? 'Українська' : 'English'}
    </button>
  );
}

function Activity(): JSX.Element {
  return (
    <span class="caution activity" role="status">
      {isSimulating.value ? t`Simulating…` : saving.isRunning.value && t`Saving…`}
    </span>
  );
}

export function Header(): JSX.Element {
  const name = yardTitle(run.value.model.scenario);
  useEffect(() => void (document.title = t`${name}: live yard`), [name]);
  return (
    <header data-keeping={keepingState.value}>
      <div class="bar">
        <h1 title={name}>{name}</h1>
        <span class="played">{playedName()}</span>
        <Activity />
        <TabButtons side="drawer" />
        <SaveMenu />
        <button popovertarget="keys">{t`Keys`}</button>
        <div class="card" id="keys" popover="auto">
          <Pairs look="pairs" rows={keyHelp()} />
        </div>
        <LanguageSwitch />
      </div>
      <Figures />
      <KeptNotice />
      <Failure task={playing} />
      <Failure task={saving} />
    </header>
  );
}
