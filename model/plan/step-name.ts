import { shownName } from '../base/language/shown-name.js';
import { t } from '../base/language/language.js';
import { subjectOf, type PlanStep } from './schema.js';

export function stepName(step: PlanStep): string {
  const subject = subjectOf(step);
  return {
    receive: t`Receive train ${subject}`,
    hump: t`Hump train ${subject}`,
    rehump: t`Hump track ${subject} again`,
    finish: t`Finish on track ${subject}`,
    detach: t`Set wagons off train ${subject}`,
    attach: t`Attach a group to train ${subject}`,
    transfer: t`Take train ${subject} to its siding`,
    pull: t`Form train ${subject}`,
    deliver: t`Deliver to siding ${shownName(subject)}`,
    collect: t`Collect from a siding as ${subject}`,
    call: t`Call a locomotive for ${shownName(subject)}`,
    send: t`Send away a locomotive of ${shownName(subject)}`,
    test: t`Test the brakes of train ${subject}`,
    stop: t`Stop engine ${subject} for crew or fuel`,
    repair: t`Repair ${shownName(subject)}`,
    divert: t`Divert train ${subject}`,
    depart: t`Dispatch train ${subject}`,
  }[step.do];
}
