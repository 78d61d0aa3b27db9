// What has been typed into the forms. It outlives the dialog, and a reload.
import { batch, computed, signal } from '@preact/signals';
import type { RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import type { RawRow } from '../../../model/formats/wagons/placed-rows.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { keptSignal } from '../store/keeping.js';
import { fingerprintOf } from '../store/kept-work.js';
import { change, playback, session } from '../store/session.js';
import { opening } from '../work/opening.js';
import { editedYard, type EditedYard } from '../work/own-yard-start.js';
import { Task } from '../work/task.js';
import { inBackground } from '../worker/background.js';
import type { DraftCheck } from '../worker/draft-check.js';
import { baseRows, UNTOUCHED, type YardDraft } from '../worker/yard-draft.js';
import { newYard } from './new-yard.js';

interface Draft extends YardDraft {
  /** The example that a new yard was begun from. */
  readonly example?: Scenario;
  /** The fingerprint of the open yard when its edit was begun. */
  readonly begunOn?: string;
}

const PAUSE_MS = 400;

const drafts = keptSignal<Partial<Record<EditedYard, Draft>>>('drafts');
const stored = computed(() => editedYard.value && drafts.value?.[editedYard.value]);
const example = computed(() => (editedYard.value === 'new' ? newYard(new Date()) : undefined));
const scenario = computed(() => session.value.scenario);
const fingerprint = computed(() => fingerprintOf(scenario.value));

export const draft = computed<YardDraft>(() => stored.value ?? UNTOUCHED);
export const base = computed(() => stored.value?.example ?? example.value ?? scenario.value);
/** The yard has changed under an edit that was left unfinished. */
export const isOvertaken = computed(
  () => stored.value?.begunOn !== undefined && stored.value.begunOn !== fingerprint.value,
);

/** The latest that is known. Just after a key, it is of the draft before. */
export const checked = signal<DraftCheck>();
export const checking = new Task<never, DraftCheck>();
export const applying = new Task<never, boolean>();

function store(next: Draft | undefined): void {
  if (editedYard.value) drafts.value = { ...drafts.value, [editedYard.value]: next };
}

export function amend(changes: Partial<YardDraft>): void {
  const origin = editedYard.value === 'new' ? { example: base.value } : { begunOn: fingerprint.value };
  store({ ...origin, ...draft.value, ...changes });
}

export const discard = (): void => store(undefined);

const untouchedRows = computed(() => ({ of: base.value, byTable: new Map<RowSheet, readonly RawRow[]>() }));

export function rowsOf(table: RowSheet): readonly RawRow[] {
  const { of, byTable } = untouchedRows.value;
  const rows = byTable.get(table) ?? baseRows(of, table);
  byTable.set(table, rows);
  return draft.value.tables[table] ?? rows;
}

export function setRows(table: RowSheet, rows: readonly RawRow[]): void {
  batch(() => {
    // Findings go by the places of rows.
    if (rows.length < rowsOf(table).length) checked.value = undefined;
    amend({ tables: { ...draft.value.tables, [table]: rows } });
  });
}

export function setSetting(path: string, text: string): void {
  amend({ settings: { ...draft.value.settings, [path]: text } });
}

async function check(): Promise<DraftCheck | undefined> {
  const request = { base: base.value, draft: draft.value };
  const found = await checking.start(() => inBackground('checkDraft', request));
  if (found && request.draft === draft.value) checked.value = found;
  return found;
}

let pause: ReturnType<typeof setTimeout> | undefined;

/** Once the typing pauses. Gives the function that calls it off. */
export function checkSoon(): () => void {
  pause = setTimeout(() => void check(), PAUSE_MS);
  return () => clearTimeout(pause);
}

/** Whether the yard was opened. It is one step that can be undone. */
export function apply(): Promise<boolean | undefined> {
  clearTimeout(pause);
  return applying.start(async () => {
    const scenario = (await check())?.scenario;
    if (!scenario) return false;
    const dropped =
      editedYard.value === 'new'
        ? Object.keys(session.value)
        : ['plan', 'title', 'news', 'doneUntilS', 'isBorrowed'];
    const { seed, hump } =
      editedYard.value === 'new' ? { ...session.value, hump: 'norms' as const } : session.value;
    await change({ ...Object.fromEntries(dropped.map((key) => [key, undefined])), scenario, seed, hump });
    playback.pauseAt(0);
    // The notices of files that were opened before are not about this yard.
    await opening.start(() => Promise.resolve([]));
    batch(() => {
      discard();
      editedYard.value = undefined;
    });
    return true;
  });
}
