import { t } from '../../base/language/language.js';
import { WEEKDAYS } from '../../base/fields.js';
import { DAY_S, type Calendar } from '../../base/time.js';
import { hasDay, parseMoment, quotedTime } from '../../base/written-time.js';
import { mergeSpans } from '../../yard/closures.js';
import type { Span } from '../../yard/parts.js';
import type { Scenario } from '../schema/scenario.js';
import type { Compilation } from './compilation.js';

/** Gives the spans for which any of some names is closed up to `untilS`: the sudden ones, or the others. */
export function closuresByName(
  { scenario, calendar, problems }: Compilation,
  untilS: number,
): (names: readonly string[], sudden?: boolean) => Span[] {
  const closures = scenario.closures.flatMap((closure, index) => {
    const spans = spansOf(closure, calendar, untilS);
    if (typeof spans !== 'string') return { ...closure, spans };
    problems.add(['closures', index], spans);
    return [];
  });
  return (names, sudden = false) =>
    mergeSpans(
      closures.flatMap((each) => (names.includes(each.asset) && !!each.sudden === sudden ? each.spans : [])),
    );
}

/** The spans of one closure, or what is wrong with it. */
function spansOf(closure: Scenario['closures'][number], calendar: Calendar, untilS: number): Span[] | string {
  const { from, to, every } = closure;
  const spanFrom = (startS: number | string): Span | string => {
    if (typeof startS === 'string') return startS;
    const endS = calendar.read(to, 'ahead', startS + 1);
    return typeof endS === 'string' ? endS : { startS, endS };
  };
  if (every === undefined) {
    // Clock times on either side of the start describe the yard's present state, not tomorrow's.
    const present = spanFrom(calendar.read(from, 'back'));
    const span = typeof present !== 'string' && present.endS > 0 ? present : spanFrom(calendar.read(from));
    if (typeof span === 'string') return span;
    return span.endS > span.startS
      ? [span]
      : t`ends at ${quotedTime(to)}, which is not after its beginning at ${quotedTime(from)}`;
  }
  if (calendar.startDate === undefined) return t`is weekly, so the scenario's start needs a date`;
  if ([from, to].map(parseMoment).some(hasDay)) {
    return t`is weekly, so from and to must be clock times such as 05:00`;
  }
  const [fromS, toS] = [from, to].map((text) => parseMoment(text)?.clockS ?? 0);
  const lastsS = (toS - fromS + DAY_S) % DAY_S || DAY_S;
  const spans: Span[] = [];
  // Day 0 counts because a closure of the night before may still be on.
  for (let day = 0; day <= untilS / DAY_S + 2; day++) {
    if (calendar.weekday(day) !== WEEKDAYS.indexOf(every)) continue;
    const laterS = (day - 1) * DAY_S + fromS - calendar.startClockS;
    const [startS, endS] = [laterS, laterS + lastsS].map((byClockS) => calendar.laterByClock(0, byClockS));
    if (endS > Math.max(0, startS)) spans.push({ startS, endS });
  }
  return spans;
}
