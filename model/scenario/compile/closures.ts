import { WEEKDAYS } from '../../base/fields.js';
import type { Problems } from '../../base/problems.js';
import { DAY_S, parseMoment, type Calendar } from '../../base/time.js';
import type { Span } from '../../yard/parts.js';
import type { Scenario } from '../schema/scenario.js';

/** The spans for which each named asset is closed, up to `untilS`. */
export function closuresByAsset(
  scenario: Scenario,
  calendar: Calendar,
  untilS: number,
  problems: Problems,
): Map<string, Span[]> {
  const byAsset = new Map<string, Span[]>();
  scenario.closures.forEach((closure, index) => {
    const spans = spansOf(closure, calendar, untilS);
    if (typeof spans === 'string') problems.add(['closures', index], spans);
    else byAsset.set(closure.asset, [...(byAsset.get(closure.asset) ?? []), ...spans]);
  });
  return byAsset;
}

/** The spans of one closure, or what is wrong with it. */
function spansOf(closure: Scenario['closures'][number], calendar: Calendar, untilS: number): Span[] | string {
  const { from, to, every } = closure;
  const spanFrom = (startS: number | string): Span | string => {
    if (typeof startS === 'string') return startS;
    const endS = calendar.read(to, 'ahead', startS + 1);
    return typeof endS === 'string' ? endS : { startS, endS, sudden: closure.sudden };
  };
  if (every === undefined) {
    // Clock times on either side of the start describe the yard's present state, not tomorrow's.
    const present = spanFrom(calendar.read(from, 'back'));
    const span = typeof present !== 'string' && present.endS > 0 ? present : spanFrom(calendar.read(from));
    if (typeof span === 'string') return span;
    return span.endS > span.startS ? [span] : `ends at ${to}, which is not after its beginning at ${from}`;
  }
  if (calendar.startDate === undefined) return "is weekly, so the scenario's start needs a date";
  if ([from, to].map(parseMoment).some((moment) => (moment?.day ?? moment?.date) !== undefined)) {
    return 'is weekly, so from and to must be clock times such as 05:00';
  }
  const [fromS, toS] = [from, to].map((text) => parseMoment(text)?.clockS ?? 0);
  const lastsS = (toS - fromS + DAY_S) % DAY_S || DAY_S;
  const spans: Span[] = [];
  // Day 0 counts because a closure of the night before may still be on.
  for (let day = 0; day <= untilS / DAY_S + 2; day++) {
    if (calendar.weekday(day) !== WEEKDAYS.indexOf(every)) continue;
    const laterS = (day - 1) * DAY_S + fromS - calendar.startClockS;
    const [startS, endS] = [laterS, laterS + lastsS].map((byClockS) => calendar.laterByClock(0, byClockS));
    if (endS > Math.max(0, startS)) spans.push({ startS, endS, sudden: closure.sudden });
  }
  return spans;
}
