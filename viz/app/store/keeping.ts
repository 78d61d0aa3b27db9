// Keeps the session across a reload, and brings it back.
import { effect, signal, untracked, type Signal } from '@preact/signals';
import { messageOf } from '../../../model/base/problems.js';
import type { PageData } from '../../base/page.js';
import { deleteKeptWork, fingerprintOf, KEPT_VERSION, keepWork, keptValue } from './kept-work.js';
import { readKeptWork, sessionOf, type KeptEntry } from './kept-work.js';
import { doneUntilS, open, playback, session, type Session } from './session.js';
import { dockTab, drawerTab } from './view.js';

export type KeepingNotice =
  | { readonly kind: 'refused' }
  | { readonly kind: 'restored' | 'newer' | 'other'; readonly work: KeptEntry }
  | { readonly kind: 'broken'; readonly work: KeptEntry; readonly reason: string };

/** `off` is for a page whose server holds the state. */
export const keepingState = signal<'off' | 'untouched' | 'writing' | 'kept' | 'refused'>('off');
export const keepingNotice = signal<KeepingNotice>();
/** Kept at this address, and not on the screen. */
export const otherWork = signal<readonly KeptEntry[]>([]);

const openTabs = keptValue<{ page: string; drawer?: string; dock?: string }>('tabs');

let given: { readonly data: PageData; readonly page: string };
/** What the database has of this window's work. */
let held: { readonly session: Session; readonly key?: string };
let writing: Promise<unknown> = Promise.resolve();

const alsoKept: { readonly value: Signal<unknown>; readonly kept: ReturnType<typeof keptValue> }[] = [];

/** Plain data that is kept beside the session, and cleared with it. Make it while its module loads. */
export function keptSignal<Value>(name: string): Signal<Value | undefined> {
  const value = signal<Value>();
  alsoKept.push({ value, kept: keptValue(name) });
  return value;
}

function noteRefusal(): undefined {
  if (keepingState.peek() !== 'refused') keepingNotice.value = { kind: 'refused' };
  keepingState.value = 'refused';
  return undefined;
}

/** Whether it could be opened. Work that could not stays as it is. */
async function openKept(work: KeptEntry): Promise<boolean> {
  if (work.version > KEPT_VERSION) {
    keepingNotice.value = { kind: 'newer', work };
    return false;
  }
  try {
    const kept = sessionOf(work);
    await open(kept);
    playback.pauseAt(doneUntilS.peek());
    keepingNotice.value = { kind: 'restored', work };
    return true;
  } catch (error) {
    const reason = messageOf(error);
    keepingNotice.value = { kind: 'broken', work, reason };
    return false;
  }
}

async function write(next: Session): Promise<void> {
  if (next === held.session) return;
  keepingState.value = 'writing';
  // Opening another yard cannot be undone, so the one that was there stays among the kept work.
  const isSameWork = next.scenario.name === held.session.scenario.name;
  const { key, written } = keepWork(given.page, next, isSameWork ? held.key : undefined);
  await written;
  held = { session: next, key };
  if (!isSameWork) await listOtherWork();
  if (next === session.peek()) keepingState.value = 'kept';
}

async function listOtherWork(): Promise<void> {
  otherWork.value = (await readKeptWork()).filter(({ key }) => key !== held.key);
}

/** Between two writes. */
function inTurn(action: () => Promise<void>): Promise<void> {
  const done = writing.then(action);
  writing = done.catch(() => undefined);
  return done;
}

/** It changes places with the work on the screen. */
export function goOnWith(work: KeptEntry): Promise<void> {
  return inTurn(async () => {
    if (!(await openKept(work))) return;
    const { key, written } = keepWork(given.page, session.peek(), work.key);
    held = { session: session.peek(), key };
    await written;
    await listOtherWork();
    keepingState.value = 'kept';
  });
}

function keepFromNowOn(): void {
  for (const { value, kept } of alsoKept) value.subscribe((now) => void kept.write(now).catch(noteRefusal));
  effect(() => {
    const next = session.value;
    if (!next.isBorrowed) writing = writing.then(() => write(next)).catch(noteRefusal);
  });
  effect(() => {
    const tabs = { page: given.page, drawer: drawerTab.value, dock: dockTab.value };
    void untracked(() => openTabs.write(tabs)).catch(noteRefusal);
  });
}

/**
 * Opens the work that was last done on this very data, or else the data. `meanwhile` draws a first picture
 * of the data. Gives whether work was restored.
 */
export async function openAndKeep(data: PageData, meanwhile: () => unknown): Promise<boolean> {
  given = { data, page: fingerprintOf(data) };
  keepingState.value = 'untouched';
  const [all = [], tabs] = await Promise.all([
    readKeptWork().catch(noteRefusal),
    openTabs.read().catch(noteRefusal),
    ...alsoKept.map(async ({ value, kept }) => (value.value = await kept.read().catch(noteRefusal))),
  ]);
  const own = all.find(({ page }) => page === given.page);
  const restored = own && (await openKept(own)) ? own : undefined;
  if (restored) keepingState.value = 'kept';
  else await Promise.all([open(data), meanwhile()]);
  if (!own && all.length > 0) keepingNotice.value = { kind: 'other', work: all[0] };
  otherWork.value = all.filter((work) => work !== restored);
  held = { session: session.peek(), key: restored?.key };
  if (tabs?.page === given.page) [drawerTab.value, dockTab.value] = [tabs.drawer, tabs.dock];
  keepFromNowOn();
  return restored !== undefined;
}

export async function forget(work: KeptEntry): Promise<void> {
  await deleteKeptWork(work.key);
  otherWork.value = otherWork.value.filter((other) => other !== work);
  keepingNotice.value = undefined;
}

/** Back to the page as it came. Earlier states of it go too, or the next reload would bring one back. */
export function clearWork(): Promise<void> {
  return inTurn(async () => {
    await open(given.data);
    const earlier = otherWork.value.filter(
      (work) => work.page === given.page && work.version <= KEPT_VERSION,
    );
    for (const work of earlier) await forget(work);
    if (held.key) await deleteKeptWork(held.key);
    held = { session: given.data };
    for (const { value } of alsoKept) value.value = undefined;
    keepingNotice.value = undefined;
    if (keepingState.value !== 'refused') keepingState.value = 'untouched';
  });
}
