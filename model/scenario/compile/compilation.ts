import { t } from '../../base/language/language.js';
import { Problems, type DataPath } from '../../base/problems.js';
import { Calendar, DAY_S } from '../../base/time.js';
import { Rules } from '../../rules/rules.js';
import { UNLIMITED, type Block } from '../../yard/parts.js';
import type { Scenario } from '../schema/scenario.js';

export type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** A limit in the model's units, which is `UNLIMITED` where the scenario gives none. */
export function limit(given: number | undefined, unitsEach = 1): number {
  return Math.min(Math.round((given ?? UNLIMITED) * unitsEach), UNLIMITED);
}

const NAMES_LISTED = 12;

/** Finds a thing by its id, and says what there is when it does not exist. */
export class Directory<T extends { readonly id: string }> {
  private readonly byId: Map<string, T>;
  /** One slip in a name may stand in many rows. */
  private readonly missed = new Set<string>();

  constructor(
    /** As it stands after "there is no", which in Ukrainian is the genitive. */
    private readonly noun: string,
    readonly items: readonly T[],
    private readonly problems: Problems,
  ) {
    this.byId = new Map(items.map((item) => [item.id, item]));
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  find(id: string | undefined, path: DataPath): T | undefined {
    if (id === undefined) return undefined;
    const item = this.byId.get(id);
    if (item || this.missed.has(id)) return item;
    this.missed.add(id);
    this.problems.add(path, t`there is no ${this.noun} "${id}"${this.choices()}`);
    return undefined;
  }

  /** With only one to choose from, it need not be named. */
  findOrOnly(id: string | undefined, path: DataPath): T | undefined {
    if (id !== undefined) return this.find(id, path);
    if (this.items.length === 1) return this.items[0];
    this.problems.add(path, t`needs a ${this.noun}${this.choices()}`);
    return undefined;
  }

  private choices(): string {
    if (this.items.length === 0 || this.items.length > NAMES_LISTED) return '';
    return t`; choose from ${this.items.map((item) => item.id).join(', ')}`;
  }
}

/** What every step of compiling a scenario shares. */
export class Compilation {
  readonly problems = new Problems();
  readonly calendar: Calendar;
  readonly rules: Rules;
  readonly blocks = new Map<string, Block>();

  constructor(readonly scenario: Scenario) {
    this.calendar = new Calendar(scenario.start, scenario.timeZone);
    if (scenario.timeZone !== undefined) {
      if (this.calendar.startDate === undefined) this.problems.add(['timeZone'], t`needs a date in start`);
      else this.time(scenario.start, ['start']);
    }
    this.rules = new Rules(scenario.rules, this.problems);
  }

  block(id: string): Block {
    const block = this.blocks.get(id) ?? { index: this.blocks.size, id };
    this.blocks.set(id, block);
    return block;
  }

  time(text: string, path: DataPath, look: 'ahead' | 'back' = 'ahead', nearS = 0): number {
    const atS = this.calendar.read(text, look, nearS);
    if (typeof atS === 'number') return atS;
    this.problems.add(path, atS);
    return 0;
  }

  /** When work that is under way at the start ends. A clock time shortly before the start means that it has. */
  readyS(text: string | undefined, path: DataPath): number | undefined {
    return text ? Math.max(0, this.time(text, path, 'ahead', -DAY_S / 2)) : undefined;
  }

  /** A check for one kind of id: it complains when it is given the same one twice. */
  uniqueIds(noun: string, advice = ''): (id: string, path: DataPath) => void {
    const seen = new Set<string>();
    return (id, path) => {
      if (seen.has(id)) this.problems.add(path, t`${noun} "${id}" is used twice${advice}`);
      seen.add(id);
    };
  }
}
