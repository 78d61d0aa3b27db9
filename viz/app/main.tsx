import { render } from 'preact';
import { t } from '../../model/base/language/language.js';
import { messageOf } from '../../model/base/problems.js';
import { DATA_ELEMENT_ID, type PageContent } from '../base/page.js';
import { App } from './app.js';
import { OwnYardDialogs } from './own-yard/dialogs.js';
import { OWN_YARD_STYLE } from './own-yard/style.js';
import { startShift } from './shift/start.js';
import { SHIFT_STYLE } from './shift/style.js';
import { openAndKeep } from './store/keeping.js';
import { chooseLanguage } from './store/language.js';
import { doneUntilS, open, playback, run } from './store/session.js';
import { APP_STYLE } from './style.js';
import { handleKey } from './time/keys.js';
import { allowDrop, openDropped } from './work/opening.js';
import { showFirstPicture } from './yard/first-picture.js';

const root = document.body.appendChild(document.createElement('div'));

async function start(): Promise<void> {
  const {
    language,
    following = false,
    ...data
  }: PageContent = JSON.parse(document.getElementById(DATA_ELEMENT_ID)?.textContent ?? '');
  chooseLanguage(language ?? (navigator.language.startsWith('uk') ? 'uk' : 'en'));
  const drawFirst = (): Promise<void> => showFirstPicture(data.scenario, root);
  // A page that follows a yard has its state on the server.
  const isRestored = following
    ? await Promise.all([open(data), drawFirst()]).then(() => true)
    : await openAndKeep(data, drawFirst);
  startShift(following);
  render(
    <>
      <App />
      <OwnYardDialogs />
    </>,
    root,
  );
  addEventListener('keydown', handleKey);
  addEventListener('dragover', allowDrop);
  addEventListener('drop', openDropped);
  if (run.peek().model.past) playback.pauseAt(doneUntilS.peek());
  else if (!isRestored && !matchMedia('(prefers-reduced-motion: reduce)').matches) playback.play();
}

document.head.append(
  Object.assign(document.createElement('style'), { textContent: APP_STYLE + OWN_YARD_STYLE + SHIFT_STYLE }),
);
start().catch((error: unknown) => {
  const text = `${t`This yard could not be simulated.`} ${messageOf(error)}`;
  render(
    <p class="failure" role="alert">
      {text}
    </p>,
    root,
  );
});
