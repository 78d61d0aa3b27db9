import { t } from '../../../model/base/language/language.js';
import type { PlanStep } from '../../../model/plan/schema.js';
import { subjectOf, type Place } from './edits.js';

export function stepName(step: PlanStep): string {
  const subject = subjectOf(step);
  return {
    receive: t`Receive train ${subject}`,
    hump: t`Hump train ${subject}`,
    rehump: t`Hump track ${subject} again`,
    finish: t`Finish on track ${subject}`,
    pull: t`Form train ${subject}`,
    deliver: t`Deliver to siding ${subject}`,
    collect: t`Collect from a siding as ${subject}`,
    call: t`Call a locomotive for ${subject}`,
    send: t`Send away a locomotive of ${subject}`,
    test: t`Test the brakes of train ${subject}`,
    repair: t`Repair ${subject}`,
    divert: t`Divert train ${subject}`,
    depart: t`Dispatch train ${subject}`,
  }[step.do];
}

export function placeName({ kind, block = '' }: Place): string {
  return { track: t`Track`, engine: t`Engine`, source: t`From track`, route: t`Block ${block}` }[kind];
}
