import type { YardModel } from '../../../model/scenario/model.js';
import { FiguresMeter } from '../../meters/figures.js';
import { feed, rounded, ViolationMeter, type Meter } from '../../meters/base/meter.js';
import { clearingHours } from '../../day/clearing.js';
import type { Figures } from '../../meters/base/results.js';
import type { Conditions } from '../../yard/conditions.js';
import type { DispatcherFactory } from '../../yard/dispatcher.js';
import { simulate } from '../../yard/simulate.js';
import type { Rule } from '../../yard/violation.js';
import { CourseMeter, type FineCourse } from './course.js';
import type { CaseOutcome, CostTerm } from './outcome.js';

export interface WorkedDay {
  readonly figures: Figures;
  readonly course: FineCourse;
  /** The rule of each violation. */
  readonly broken: readonly string[];
}

export function workedDay(
  model: YardModel,
  dispatcher: DispatcherFactory,
  conditions: Conditions,
  ...others: Meter<unknown>[]
): WorkedDay {
  const clearing = clearingHours(model);
  const figures = new FiguresMeter(model, clearing);
  const course = new CourseMeter(model.horizonS, clearing);
  const violations = new ViolationMeter();
  feed(simulate(model, dispatcher, conditions), figures, course, violations, ...others);
  return {
    figures: figures.read(),
    course: course.read(),
    broken: violations.read().map(({ rule }) => rule),
  };
}

function costTermsOf({ scenario }: YardModel, day: WorkedDay, twin: WorkedDay): Record<CostTerm, number> {
  const { dangerousShunting, restoration = 0, irreversible = 0 } = day.figures.costTerms;
  const normal = rounded(twin.figures.cost - twin.figures.costTerms.dangerousShunting, 2);
  const extraStanding = rounded(
    scenario.costs.wagonHour * (day.course.wagonHours - twin.course.wagonHours),
    2,
  );
  // Diesel and diversions, and the change in held trains, waiting locomotives and siding trips.
  const carryingOn = rounded(
    day.figures.cost - normal - dangerousShunting - extraStanding - restoration - irreversible,
    2,
  );
  return { normal, dangerousShunting, extraStanding, restoration, irreversible, carryingOn };
}

/** A day against its undamaged twin. */
export function measuresOf(model: YardModel, day: WorkedDay, twin: WorkedDay): CaseOutcome['measures'] {
  const { figures, course, broken } = day;
  const times = (rule: Rule): number => broken.filter((other) => other === rule).length;
  return {
    cost: figures.cost,
    ...costTermsOf(model, day, twin),
    extraCost: rounded(figures.cost - twin.figures.cost, 2),
    wagonHours: rounded(course.wagonHours, 3),
    extraWagonHours: rounded(course.wagonHours - twin.course.wagonHours, 3),
    meanDwellHours: rounded(figures.meanDwellHours, 3),
    riskExposure: figures.riskExposure,
    extraExposure: rounded(figures.riskExposure - twin.figures.riskExposure, 4),
    wagonsIn: figures.wagonsIn,
    wagonsOut: figures.wagonsOut,
    wagonsLeft: figures.wagonsLeft,
    wagonsLost: figures.wagonsLost,
    wagonsDiverted: figures.wagonsDiverted ?? 0,
    wagonsArrived: course.wagonsArrived,
    backlogGrowth: course.backlog[course.backlog.length - 1] - course.backlog[0],
    strikes: model.damage?.scripted.strikes.filter(({ atS }) => atS <= model.horizonS).length ?? 0,
    alertHours: rounded(course.alertHours, 3),
    wagonLimitBreaches: times('park-wagons'),
    dangerousLimitBreaches: times('park-dangerous-wagons'),
    latePriorityTrains: times('priority-train'),
  };
}
