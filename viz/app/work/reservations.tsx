import type { JSX } from 'preact';
import { t } from '../../../model/base/language/language.js';
import { verdictOf, type Verdict } from '../../../model/scenario/verdict.js';
import { assumedSentence } from '../../text/verdict.js';
import { run, session } from '../store/session.js';
import { play } from './playing.js';

/** In the language of the moment, which the run's own may not be. */
export function shownVerdict(): Verdict {
  const { model, result } = run.value;
  return verdictOf(model.scenario, result.violations);
}

function ignore(heading: string): void {
  const { scenario } = session.peek();
  play({ scenario: { ...scenario, ignoreColumns: [...(scenario.ignoreColumns ?? []), heading] } });
}

/** What the verdict on the screen rests on. */
export function Reservations({ verdict }: { verdict: Verdict }): JSX.Element {
  const assumed = assumedSentence(verdict);
  return (
    <>
      {verdict.unread.map(({ heading, message, mend }) => (
        <div class="message caution">
          {message}
          <p class="quiet how">{mend}</p>
          <button onClick={() => ignore(heading)}>{t`It does not matter: ignore it`}</button>
        </div>
      ))}
      {assumed && <p class="assumed">{assumed}</p>}
    </>
  );
}
