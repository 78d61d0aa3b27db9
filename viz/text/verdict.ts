import { t } from '../../model/base/language/language.js';
import type { Verdict } from '../../model/scenario/verdict.js';

/** For a plan that breaks no rule. */
export function unbrokenSentence({ unread }: Verdict): string {
  if (unread.length === 0) return t`The plan holds: no rule is broken.`;
  const headings = [...new Set(unread.map(({ heading }) => `"${heading}"`))].join(', ');
  return t`Not confirmed: no rule is broken in what was read. Not read: ${headings}.`;
}

export function assumedSentence({ assumptions }: Pick<Verdict, 'assumptions'>): string | undefined {
  return assumptions.length > 0
    ? t`Assumptions: ${assumptions.map(({ message }) => message).join('; ')}.`
    : undefined;
}
