import {
  BehaviorSubject,
  concatMap,
  debounce,
  defer,
  distinctUntilChanged,
  map,
  merge,
  pairwise,
  startWith,
  Subject,
  timer,
} from 'rxjs';
import type { Subscription } from 'rxjs';
import { t } from '../../model/base/language/language.js';
import { InputError } from '../../model/base/problems.js';
import type { OpenAnyPool } from '../../sim/jobs/pool.js';
import { advising, type Advice } from '../../sim/shift/advice.js';
import { followShift, type Desk, type ShiftUpdate } from '../../sim/shift/following.js';
import { seenIn, takeIn } from '../../sim/shift/intake.js';
import { condensed, withEntry, type ShiftState } from '../../sim/shift/state.js';
import { NONE_ANNOUNCED } from '../../sim/shift/telegrams.js';
import { withNotices, type ShiftView } from '../../viz/base/shift-link.js';
import { adviceSentence, receiptLines, refusalLines } from '../../viz/text/shift.js';
import { printNotice } from '../files/input.js';
import { printLines } from '../terminal/print.js';
import { inboxNews } from './inbox.js';
import type { ShiftJournal } from './journal.js';
import type { ShiftResults } from './results.js';
import { ShiftRoutes } from './routes.js';

/** The folder is renewed when the news has paused for this long. */
const WRITE_AFTER_MS = 150;

export interface Following {
  readonly inbox: string;
  readonly journal: ShiftJournal;
  readonly results: ShiftResults;
  readonly openPool: OpenAnyPool;
  readonly search: { readonly seconds: number; readonly seed: number };
}

/** The shift as the journal leaves it. */
export async function resumed(start: ShiftState, { entries }: ShiftJournal): Promise<ShiftState> {
  let state = start;
  for (const entry of condensed(entries)) state = await withEntry(state, entry, () => undefined);
  return state;
}

/** Joins the inbox and the page to the shift's pipeline, and that to the journal, the folder, the page and the terminal. */
export class Follower {
  readonly view: BehaviorSubject<Required<ShiftView>>;
  readonly routes: ShiftRoutes;
  private readonly toWrite = new Subject<() => Promise<void>>();
  private readonly startedMs = Date.now();
  private revisions = 0;
  private handovers: number;

  constructor(
    private readonly start: ShiftState,
    private readonly setting: Following,
  ) {
    this.view = new BehaviorSubject<Required<ShiftView>>({
      shift: { ...start, revision: '' },
      advice: 'none',
      notices: [],
    });
    this.handovers = setting.journal.entries.filter(({ handsOver }) => handsOver).length;
    const changedParts = ([before, now]: readonly ShiftView[]): ShiftView =>
      Object.fromEntries(
        Object.entries(now).filter(([key, part]) => part !== before[key as keyof ShiftView]),
      );
    this.routes = new ShiftRoutes(this.view.pipe(startWith({}), pairwise(), map(changedParts)));
  }

  /** Follows until it is unsubscribed. */
  follow(): Subscription {
    const { inbox, journal, results } = this.setting;
    const beginning = {
      state: this.start,
      seen: seenIn([...journal.entries, { facts: this.start.scenario.facts }]),
      wantsAdvice: true,
    };
    const news = merge(
      inboxNews(inbox, (notice) => this.tell(inbox, [notice])),
      this.routes.news,
    );
    const forecasts = this.view.pipe(
      map(({ shift }) => shift),
      distinctUntilChanged(),
      debounce(() => timer(WRITE_AFTER_MS)),
      map((state) => (): Promise<void> => results.writeForecast(state)),
    );
    const writing = merge(forecasts, this.toWrite).pipe(
      concatMap((write) => defer(() => this.written(write))),
    );
    const subscription = followShift(beginning, news, this.desk).subscribe((update) => this.show(update));
    subscription.add(writing.subscribe());
    return subscription;
  }

  private readonly desk: Desk = {
    takeIn: (news, state, seen) => {
      const isStale =
        'entry' in news &&
        news.entry.scenario &&
        this.routes.madeFrom.get(news) !== this.view.value.shift.revision;
      if (isStale) throw new InputError(t`News came in while you made that change. Make it again.`);
      return takeIn(news, state, seen);
    },
    keep: async (entry, before) => {
      if (entry.handsOver) await this.setting.results.archive(before, this.handovers + 1);
      this.setting.journal.append(entry);
      if (entry.handsOver) this.handovers++;
    },
    advise: (state) => advising(state, this.setting.search, this.setting.openPool),
  };

  private show(update: ShiftUpdate): void {
    switch (update.type) {
      case 'state': {
        const told = this.view.value.shift.announced?.refused ?? [];
        for (const refusal of update.state.announced?.refused ?? [])
          if (this.revisions === 0 || !told.includes(refusal))
            printNotice(refusalLines(refusal).join('\n  '));
        const shift = { ...update.state, revision: `${this.startedMs}.${this.revisions++}` };
        return this.change({ shift, advice: update.isSearching ? 'searching' : 'none' });
      }
      case 'advice':
        return this.advise(update.advice);
      case 'failure':
        this.change({ advice: 'none' });
        return this.tell('', [update.message]);
      case 'receipt': {
        const { news, entry, notices } = update;
        const name = 'file' in news ? news.file.name : '';
        const { announced = NONE_ANNOUNCED } = this.view.value.shift;
        if (entry && name) printLines(...receiptLines(name, entry, announced));
        this.tell(name, notices);
        this.routes.answer(news, entry !== undefined || notices.length === 0);
      }
    }
  }

  private advise(advice: Advice): void {
    this.change({ advice });
    printLines(adviceSentence(advice));
    this.toWrite.next(() => this.setting.results.writeAdvice(advice));
  }

  /** A file that is open in Excel must not stop the following. The next news writes it again. */
  private async written(write: () => Promise<void>): Promise<void> {
    const source = t`The folder of results`;
    await write().then(
      () => this.tell(source, []),
      (error: Error) => this.tell(source, [error.message]),
    );
  }

  private tell(source: string, lines: readonly string[]): void {
    const { notices } = this.view.value;
    lines.forEach(printNotice);
    if (lines.length > 0 || notices.some((each) => each.source === source))
      this.change({ notices: withNotices(notices, source, lines) });
  }

  private change(parts: ShiftView): void {
    this.view.next({ ...this.view.value, ...parts });
  }
}
