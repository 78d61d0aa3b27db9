import { t } from '../../../model/base/language/language.js';
import type { Plan } from '../../../model/plan/schema.js';
import { presentS, type YardModel } from '../../../model/scenario/model.js';
import { drawDay } from '../../day/disturbed-day.js';
import { conditionsOf, recordedRun, type RecordedRun, type RunOptions } from '../../day/run.js';
import { UNPRICED, workDay, type Day } from '../../day/work.js';
import type { Violation } from '../../yard/state/violation.js';
import { rankFailures, type Failure } from '../plans/failures.js';
import { numbersFrom } from '../plans/trials.js';
import { editsFor, triedOn, type Edit } from './edits.js';
import { failingOf, faultOf, followOn, isMended, RunAllowance, type FollowedDay } from './followed.js';

/** Wagons times runs. They come to a second or two. */
const ALLOWANCE = { byNorms: 400_000, rolling: 30_000, disturbed: 700_000 };

/** Disturbed days to find a failure on, and how many of those on which it happens are tried again. */
const DAYS = { searched: 48, least: 8, retried: 3 };

/** An edit that was tried, and works. */
export interface Mend {
  readonly plan: Plan;
  readonly advice: string;
}

/** `none` if no edit works, and `untried` if the runs ran out first. Undefined if there is no edit to try. */
type Finding = Mend | 'none' | 'untried' | undefined;

function withFinding<Fault extends Pick<Violation, 'mend'>>(
  fault: Fault,
  finding: Finding,
): Fault & Pick<Violation, 'mendWorks'> {
  if (finding === undefined) return fault;
  if (finding === 'untried') return { ...fault, mend: t`Not tried: ${fault.mend}` };
  if (finding === 'none')
    return {
      ...fault,
      mend: t`No single change that was tried mends it. Use validate --mend, or "Mend the plan" on the page.`,
      mendWorks: false,
    };
  return { ...fault, mend: finding.advice, mendWorks: true };
}

function firstThatWorks(edits: readonly Edit[], tryOut: (edit: Edit) => Mend | false | 'untried'): Finding {
  for (const edit of edits) {
    const finding = tryOut(edit);
    if (finding) return finding;
  }
  return edits.length > 0 ? 'none' : undefined;
}

/** The violations of a run that followed a plan, each with advice that was tried there: it removes the violation and adds none. */
export function withTriedMends(
  model: YardModel,
  options: RunOptions,
  violations: readonly Violation[],
  fromS = presentS(model),
): readonly Violation[] {
  const { plan } = options;
  if (!plan || violations.length === 0) return violations;
  const day = { model, conditions: conditionsOf(model, { ...options, trace: false }), pricing: UNPRICED };
  const allowance = new RunAllowance(model, day.conditions?.hump ? ALLOWANCE.rolling : ALLOWANCE.byNorms);
  if (!allowance.spend(1)) return violations.map((violation) => withFinding(violation, 'untried'));
  const before = followOn(day, plan);
  const mended: FollowedDay[] = [];
  return violations.map((violation) => {
    const isGoneIn = (day: FollowedDay): boolean =>
      !day.violations.some(
        (other) => faultOf(other) === faultOf(violation) && other.atMin === violation.atMin,
      );
    if (mended.some(isGoneIn))
      return {
        ...violation,
        mend: t`The mend of an earlier violation removes this one too.`,
        mendWorks: true,
      };
    return withFinding(
      violation,
      firstThatWorks(editsFor(model, plan, violation, before, fromS), (edit) => {
        if (!allowance.spend(1)) return 'untried';
        const { after, ...mend } = triedOn(day, edit);
        if (!isGoneIn(after) || !isMended(violations, after.violations)) return false;
        mended.push(after);
        return mend;
      }),
    );
  });
}

/** A run for people to read: if it follows a plan, the advice for its violations has been tried. */
export function advisedRun(model: YardModel, options: RunOptions): RecordedRun {
  const { result, events } = recordedRun(model, options);
  return { result: { ...result, violations: withTriedMends(model, options, result.violations) }, events };
}

/** Looks for edits that make a plan fail less often on disturbed days. */
export class FailureMender {
  private readonly planned: Day;
  private readonly days: Day[];
  private readonly asPlanned: FollowedDay;
  private readonly followed: FollowedDay[];

  constructor(
    planned: Day,
    private readonly plan: Plan,
    dayOf: (number: number) => Day,
    private readonly allowance: RunAllowance,
    private readonly fromS: number,
    mostDays = DAYS.searched,
  ) {
    const count = Math.min(
      mostDays,
      DAYS.searched,
      Math.max(DAYS.least, Math.floor(ALLOWANCE.disturbed / 8 / planned.model.wagons.length)),
    );
    this.days = allowance.spend(count)
      ? numbersFrom(0, count).map((number) => ({ ...dayOf(number), pricing: UNPRICED }))
      : [];
    this.planned = { ...planned, pricing: UNPRICED };
    this.asPlanned = followOn(this.planned, plan);
    this.followed = this.days.map((day) => followOn(day, plan));
  }

  /** What fails on the days that are searched, first causes first. */
  failures(): Failure[] {
    return rankFailures(
      this.followed.map(({ violations }) => violations),
      this.asPlanned.violations,
    );
  }

  /** An edit that adds no violation as planned, and has fewer on most of the days with this failure, and in all. */
  mendFor(failure: Failure): Finding {
    const { planned, plan, allowance, followed, days, asPlanned } = this;
    const isIt = (violation: Violation): boolean =>
      failure.operation === undefined
        ? violation.rule === failure.rule && violation.train === failure.train
        : violation.operation === failure.operation;
    const failing = [...followed.keys()]
      .filter((at) => followed[at].violations.some(isIt))
      .slice(0, DAYS.retried);
    const example = failing.length > 0 ? followed[failing[0]] : undefined;
    const violation = example?.violations.find(isIt);
    if (!example || !violation) return 'untried';
    return firstThatWorks(editsFor(planned.model, plan, violation, example, this.fromS), (edit) => {
      if (!allowance.spend(2 + failing.length)) return 'untried';
      const mend = edit.settle(followOn(days[failing[0]], edit.plan));
      const { violations } = workDay(planned, mend.plan);
      if (violations.length > 0 && !isMended([...asPlanned.violations, violation], violations)) return false;
      const helped = failing.filter((at) =>
        isMended(followed[at].violations, workDay(days[at], mend.plan).violations),
      );
      if (2 * helped.length <= failing.length) return false;
      if (!allowance.spend(days.length)) return 'untried';
      return failingOf(days.map((day) => workDay(day, mend.plan))) < failingOf(followed) && mend;
    });
  }
}

/** The failures of a validation, with advice that was tried on its first days, with the hump by the norms. */
export function withTriedFailureMends(
  planned: Day,
  plan: Plan,
  { failures, runs }: { failures: readonly Failure[]; runs: number },
  seed: number,
  fromS: number,
): Failure[] {
  if (failures.length === 0) return [];
  const allowance = new RunAllowance(planned.model, ALLOWANCE.disturbed);
  const mender = new FailureMender(
    planned,
    plan,
    (run) => drawDay(planned, seed, run, 'norms'),
    allowance,
    fromS,
    runs,
  );
  return failures.map((failure) => withFinding(failure, mender.mendFor(failure)));
}
