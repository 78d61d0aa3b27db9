import type { JSX } from 'preact';
import { language, t } from '../../../model/base/language/language.js';
import { yardTitle } from '../../text/yard-title.js';
import { SureButton } from '../parts/sure-button.js';
import { clearWork, forget, goOnWith, keepingNotice, keepingState, otherWork } from '../store/keeping.js';
import type { KeepingNotice } from '../store/keeping.js';
import type { KeptEntry } from '../store/kept-work.js';
import { playing } from './playing.js';

function titleOf({ name, keptAtMs }: KeptEntry): string {
  const style = { dateStyle: 'short', timeStyle: 'short' } as const;
  return `${yardTitle({ name })}, ${new Date(keptAtMs).toLocaleString(language() === 'uk' ? 'uk-UA' : 'en-GB', style)}`;
}

const refusalText = (): string =>
  t`This browser refuses to keep your work, so a reload will lose it. Use Save before you close the page.`;

function noticeText(notice: KeepingNotice): string {
  if (notice.kind === 'refused') return refusalText();
  const title = titleOf(notice.work);
  switch (notice.kind) {
    case 'restored':
      return t`Your work is restored: ${title}.`;
    case 'other':
      return t`Work that began from other data is kept here: ${title}.`;
    case 'newer':
      return t`The kept work (${title}) is from a newer release, and cannot be opened in this one. It is left as it is.`;
    case 'broken':
      return t`The kept work (${title}) could not be opened, and is left as it is. ${notice.reason}`;
  }
}

function OpenKept({ work }: { work: KeptEntry }): JSX.Element {
  return <button onClick={() => void playing.start(() => goOnWith(work))}>{t`Go on with it`}</button>;
}

export function KeptNotice(): JSX.Element | null {
  const notice = keepingNotice.value;
  if (!notice) return null;
  const isFault = notice.kind !== 'restored' && notice.kind !== 'other';
  return (
    <p class={`kept-notice ${isFault ? 'caution' : 'quiet'}`} role={isFault ? 'alert' : 'status'}>
      <span>{noticeText(notice)}</span>
      {notice.kind === 'other' && <OpenKept work={notice.work} />}
      <button aria-label={t`Hide this notice`} onClick={() => (keepingNotice.value = undefined)}>
        ✕
      </button>
    </p>
  );
}

export function KeptWork(): JSX.Element | null {
  const state = keepingState.value;
  if (state === 'off') return null;
  return (
    <section class="kept">
      <h2>{t`Kept work`}</h2>
      <p class={state === 'refused' ? 'caution' : 'quiet'}>
        {state === 'refused'
          ? refusalText()
          : t`The yard, its plan and the news are kept in this browser, and come back after a reload.`}
      </p>
      {(state === 'kept' || state === 'writing') && (
        <div class="actions">
          <SureButton
            label={t`Clear my work…`}
            question={t`Delete all the work that began on this page, and go back to the yard that it came with?`}
            onSure={() => playing.start(clearWork)}
          />
        </div>
      )}
      {otherWork.value.map((work) => (
        <div class="actions" key={work.key}>
          <span>{titleOf(work)}</span>
          <OpenKept work={work} />
          <SureButton
            label={t`Delete…`}
            question={t`Delete this kept work?`}
            onSure={() => playing.start(() => forget(work))}
          />
        </div>
      ))}
    </section>
  );
}
