import { t } from '../../../model/base/language/language.js';
import { HOUR_S } from '../../../model/base/time.js';
import type { Step } from '../../../model/plan/kinds.js';
import type { KnownYard } from '../../../model/scenario/model.js';
import type { Operation } from '../../yard/state/operations.js';
import type { Violation } from '../../yard/state/violation.js';
import { USUAL_STAY_S } from '../rules/free-assets.js';
import { isSlotted, violationOf, type Hindrance } from './hindrance.js';
import { subjectsOf, subjectsWaitedFor, type Subject } from './subjects.js';

/** A step that started too late, or never. */
export interface Fault {
  readonly step: Step;
  /** What held it back when its tolerance ran out, and what did at the last. */
  readonly first: Hindrance;
  readonly last: Hindrance;
  /** When it started or was given up. */
  readonly untilS: number;
  /** Undefined if it never started. */
  readonly operation: Operation | undefined;
  /** Ends its message. */
  readonly remark: string;
}

/** Queues can make a step this much later than the one that held it up. Beyond that it has a fault of its own. */
const GROWTH_S = HOUR_S;

const TRAINS_LISTED = 5;

const delayS = ({ step, untilS }: Fault): number => untilS - step.atS;

/** Collects a run's faults, and reports those that only follow from another as part of that one. */
export class Faults {
  /** With what each has upset, and since when. */
  private readonly upset = new Map<Fault, Map<Subject, number>>();
  private firstGivenUp: Map<Subject, number> | undefined;

  add(fault: Fault): void {
    const { step, operation } = fault;
    const subjects = [...subjectsOf(step), ...(operation ? subjectsOf(operation) : [])];
    const since = new Map(subjects.map((subject) => [subject, step.atS]));
    this.upset.set(fault, since);
    if (!operation) this.firstGivenUp ??= since;
  }

  /** For work that a complete plan did not list, and that is done only because a step was given up. */
  addImprovised(operation: Operation, atS: number): void {
    for (const subject of subjectsOf(operation))
      if (!this.firstGivenUp?.has(subject)) this.firstGivenUp?.set(subject, atS);
  }

  violations(model: KnownYard): Violation[] {
    const inPlanOrder = [...this.upset.keys()].sort(
      (a, b) => a.step.atS - b.step.atS || a.step.index - b.step.index,
    );
    const roots: { violation: Violation; following: Step[] }[] = [];
    const following = new Map<Fault, Step[]>();
    for (const fault of inPlanOrder) {
      const { step, first, last, operation, untilS, remark } = fault;
      const suspects = this.inTheWay(fault, [...following.keys()]);
      const cause = suspects.findLast(
        (other) => !other.operation || isSlotted(step) || delayS(fault) <= delayS(other) + GROWTH_S,
      );
      const steps = (cause && following.get(cause)) ?? [];
      following.set(fault, steps);
      if (cause) {
        steps.push(step);
      } else {
        const violation = violationOf(
          model,
          step,
          suspects.length > 0 ? last : first,
          operation && { operation, atS: untilS },
        );
        roots.push({ violation: { ...violation, message: violation.message + remark }, following: steps });
      }
    }
    return roots.map(({ violation, following: steps }) => ({
      ...violation,
      message: violation.message + describeFollowing(steps),
    }));
  }

  private inTheWay({ step, first, untilS }: Fault, earlier: readonly Fault[]): Fault[] {
    const wanted = subjectsWaitedFor(step, first.obstacle);
    return earlier.filter((other) => {
      const isOver = other.operation && other.untilS + USUAL_STAY_S < step.atS;
      return !isOver && wanted.some((subject) => (this.upset.get(other)?.get(subject) ?? Infinity) <= untilS);
    });
  }
}

function describeFollowing(steps: readonly Step[]): string {
  if (steps.length === 0) return '';
  const trains = steps.filter(isSlotted).map(({ trainId }) => trainId);
  const first = trains.slice(0, TRAINS_LISTED).join(', ');
  const listed =
    trains.length > TRAINS_LISTED ? t`${first} and ${trains.length - TRAINS_LISTED} more` : first;
  const missed =
    trains.length === 1 ? t`train ${listed} misses its slot` : t`trains ${listed} miss their slots`;
  const slots = trains.length > 0 ? t`, and ${missed}` : '';
  return (
    ' ' +
    (steps.length === 1
      ? t`This upsets 1 later operation${slots}.`
      : t`This upsets ${steps.length} later operations${slots}.`)
  );
}
