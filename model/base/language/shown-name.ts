import { language } from './language.js';
import { MADE_UP_FORMS, MADE_UP_NAMES } from './uk/made-up-names.js';

function ukrainianPart(name: string): string {
  if (Object.hasOwn(MADE_UP_NAMES, name)) return MADE_UP_NAMES[name];
  for (const [form, words] of MADE_UP_FORMS) {
    const inner = form.exec(name)?.[1];
    if (inner) return words.replace('#', () => ukrainianPart(inner));
  }
  return name;
}

/** A service joins its blocks with a plus, a link its points with a dash, and a second strike ends in ` #2`. */
export function ukrainianName(id: string): string {
  return id.replace(/[^+–#]*[^+–# ]/g, ukrainianPart);
}

/**
 * A direction, block, service, siding or switch as people are shown it. Files keep its id, and a plan may have either.
 *
 * @example
 * shownName('East'); // "Схід" in Ukrainian
 */
export function shownName<Id extends string | undefined>(id: Id): Id | string {
  return id !== undefined && language() === 'uk' ? ukrainianName(id) : id;
}
