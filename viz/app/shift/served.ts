import { t } from '../../../model/base/language/language.js';
import type { News } from '../../../sim/shift/intake.js';
import { SHIFT_PATHS, type PostedEntry, type ShiftView } from '../../base/shift-link.js';
import { open } from '../store/session.js';
import {
  advice,
  deliverBy,
  isFollowing,
  isOffline,
  notices,
  onOtherChange,
  showState,
  tell,
} from './state.js';

let latest: ShiftView['shift'];
let showing: Promise<void> | undefined;

/** States that come faster than they can be drawn are passed over. */
function showLatest(): void {
  if (showing || !latest) return;
  const drawn = latest;
  const { scenario, plan, announced } = drawn;
  showing = showState({ scenario, plan, announced }, open).then(() => {
    showing = undefined;
    if (latest !== drawn) showLatest();
  });
}

function take(view: ShiftView): void {
  isOffline.value = false;
  if (view.advice) advice.value = view.advice;
  if (view.notices) notices.value = view.notices;
  if (!view.shift) return;
  latest = view.shift;
  showLatest();
}

async function post(news: News): Promise<void> {
  const [path, body] =
    'file' in news
      ? [`${SHIFT_PATHS.file}?name=${encodeURIComponent(news.file.name)}`, news.file.bytes as BodyInit]
      : [
          SHIFT_PATHS.entry,
          JSON.stringify({ entry: news.entry, revision: latest?.revision } satisfies PostedEntry),
        ];
  const response = await fetch(path, { method: 'POST', body }).catch(() => undefined);
  if (response?.ok) return;
  // With 409 the command has sent its own reason.
  if (response?.status !== 409)
    tell('', [t`That did not reach humpyard, and is not recorded. Report it again.`]);
  showLatest();
}

/** Shows what `humpyard follow` holds, and sends it all that is reported or changed here. */
export function followServer(): void {
  isFollowing.value = true;
  const updates = new EventSource(SHIFT_PATHS.updates);
  updates.onmessage = ({ data }) => take(JSON.parse(data));
  updates.onerror = () => (isOffline.value = true);
  deliverBy(post);
  onOtherChange(({ scenario, plan }, before) => {
    void post({ entry: { plan: plan ?? null, ...(scenario !== before.scenario && { scenario }) } });
  });
}
