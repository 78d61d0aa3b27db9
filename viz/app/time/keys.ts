import { t } from '../../../model/base/language/language.js';
import { HOUR_S, MINUTE_S } from '../../../model/base/time.js';
import { playback, redo, undo } from '../store/session.js';
import { drawerTab } from '../store/view.js';
import { focusOn, scene, zoom } from '../yard/stage.js';
import { stepToEvent } from './events.js';

const PAN_PX = 80;
const FIELDS = 'select, textarea, input:not([type=range], [type=checkbox])';

type Actions = Readonly<Record<string, (() => unknown) | undefined>>;

export function keyHelp(): [action: string, keys: string][] {
  return [
    [t`Play or pause`, t`Space`],
    [t`A minute back or on`, '← →'],
    [t`An hour back or on`, 'Page Up, Page Down'],
    [t`The start or the end`, 'Home, End'],
    [t`The previous or the next event`, 'P, N'],
    [t`Faster or slower`, '↑ ↓'],
    [t`Zoom in or out`, t`+ −, or the wheel`],
    [t`Move the view`, t`Shift and an arrow, or drag`],
    [t`Fit the whole yard`, 'F'],
    [t`Undo or redo`, 'Ctrl+Z, Ctrl+Y'],
    [t`Shut the side panel`, 'Esc'],
  ];
}

function shutDrawer(): void {
  document.querySelector<HTMLElement>(`[data-tab='${drawerTab.value}']`)?.focus();
  drawerTab.value = undefined;
}

// Letters go by the place of the key, so that a Ukrainian keyboard works too.
const PLAIN: Actions = {
  ' ': () => playback.toggle(),
  ArrowLeft: () => playback.skip(-MINUTE_S),
  ArrowRight: () => playback.skip(MINUTE_S),
  PageUp: () => playback.skip(-HOUR_S),
  PageDown: () => playback.skip(HOUR_S),
  Home: () => playback.seek(0),
  End: () => playback.seek(Infinity),
  ArrowUp: () => playback.shiftSpeed(1),
  ArrowDown: () => playback.shiftSpeed(-1),
  '+': () => zoom(1),
  '=': () => zoom(1),
  '-': () => zoom(-1),
  KeyF: () => focusOn('all'),
  KeyN: () => stepToEvent(1),
  KeyP: () => stepToEvent(-1),
};
const SHIFTED: Actions = {
  ArrowLeft: () => scene.value?.camera.panBy(-PAN_PX, 0),
  ArrowRight: () => scene.value?.camera.panBy(PAN_PX, 0),
  ArrowUp: () => scene.value?.camera.panBy(0, -PAN_PX),
  ArrowDown: () => scene.value?.camera.panBy(0, PAN_PX),
};

/** Leaves the browser its shortcuts, and whatever has the focus the keys that work it. */
function actionOf({ key, code, target, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): Actions[string] {
  const isIn = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
  if (altKey) return undefined;
  if (key === 'Escape') return isIn('.drawer, header .tabs') && drawerTab.value ? shutDrawer : undefined;
  if (isIn(FIELDS)) return undefined;
  if (ctrlKey || metaKey) return ({ KeyZ: shiftKey ? redo : undo, KeyY: redo } as Actions)[code];
  if (key === ' ' && isIn('button, summary, [type=checkbox]')) return undefined;
  if (/^(Page|Home|End|ArrowUp|ArrowDown)/.test(key) && isIn('.drawer')) return undefined;
  return (shiftKey ? SHIFTED[key] : undefined) ?? PLAIN[key] ?? PLAIN[code];
}

export function handleKey(event: KeyboardEvent): void {
  const action = event.defaultPrevented ? undefined : actionOf(event);
  if (!action) return;
  event.preventDefault();
  action();
}
