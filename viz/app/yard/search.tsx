import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { t } from '../../../model/base/language/language.js';
import { run } from '../store/session.js';
import { selection, type Selection } from '../store/view.js';
import { showChosen } from './card.js';
import { matchesOf } from './matches.js';
import { story } from './state.js';
import { titleOf } from './words.js';

/** Finds a wagon, train, track or engine. It is the keyboard's way of pointing at one. */
export function Search(): JSX.Element {
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const { model } = run.value;
  const matches = useMemo(() => (text ? matchesOf(text, model, story.value) : []), [text, model]);
  const type = (typed: string): void => {
    setText(typed);
    setActive(0);
  };
  const choose = (match: Selection | undefined): void => {
    selection.value = match;
    showChosen();
    type('');
  };
  const onKey = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (event.key === 'Escape') choose(undefined);
    if (matches.length === 0) return;
    if (event.key === 'Enter') choose(matches[active]);
    if (step === undefined) return;
    event.preventDefault();
    setActive((active + step) % matches.length);
  };
  return (
    <div class="search">
      <input
        type="text"
        role="combobox"
        aria-label={t`Find a wagon, train or track`}
        placeholder={t`Find a wagon, train or track`}
        aria-expanded={matches.length > 0}
        aria-controls="matches"
        aria-activedescendant={matches.length > 0 ? `match-${active}` : undefined}
        value={text}
        onInput={(event) => type(event.currentTarget.value)}
        onKeyDown={onKey}
        onBlur={() => type('')}
      />
      {text.trim() && (
        <ul class="card" id="matches" role="listbox">
          {matches.map((match, at) => (
            <li
              id={`match-${at}`}
              role="option"
              aria-selected={at === active}
              onPointerDown={() => choose(match)}
            >
              {titleOf(match)}
            </li>
          ))}
          {matches.length === 0 && <li role="status">{t`Nothing has this number`}</li>}
        </ul>
      )}
    </div>
  );
}
