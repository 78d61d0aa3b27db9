import type { YardModel } from '../../../model/scenario/model.js';
import { workDay, type Day, type Dispatching, type WorkedDay } from '../../day/work.js';
import { rounded, type Meter } from '../../meters/base/meter.js';
import type { Rule } from '../../yard/state/violation.js';
import { CourseMeter, type FineCourse } from './course.js';
import type { CaseOutcome, CostTerm, KindLoss, LossesByKind } from './outcome.js';

/** A worked day, and how its backlog went. */
export interface StudiedDay extends WorkedDay {
  readonly course: FineCourse;
}

export function studyDay(day: Day, dispatcher: Dispatching, ...meters: Meter<unknown>[]): StudiedDay {
  const course = new CourseMeter(day.model.horizonS, day.pricing.clearing);
  return { ...workDay(day, dispatcher, course, ...meters), course: course.read() };
}

function drawnTermsOf({ scenario }: YardModel, day: StudiedDay, twin: StudiedDay): Record<CostTerm, number> {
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

/** A day against its undamaged twin, with repairs and lost wagons at what was `expected`. */
export function measuresOf(
  model: YardModel,
  day: StudiedDay,
  twin: StudiedDay,
  expected: LossesByKind,
): CaseOutcome['measures'] {
  const { figures, course, violations } = day;
  const times = (rule: Rule): number => violations.filter((violation) => violation.rule === rule).length;
  const total = (key: keyof KindLoss): number =>
    Object.values(expected).reduce((sum, kind) => sum + kind[key], 0);
  const drawn = drawnTermsOf(model, day, twin);
  const restoration = rounded(total('restoration'), 2);
  const irreversible = rounded(total('irreversible'), 2);
  const cost = rounded(figures.cost - drawn.restoration - drawn.irreversible + restoration + irreversible, 2);
  return {
    cost,
    ...drawn,
    restoration,
    irreversible,
    extraCost: rounded(cost - twin.figures.cost, 2),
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
    drawnCost: figures.cost,
    drawnRestoration: drawn.restoration,
    drawnIrreversible: drawn.irreversible,
    expectedWagonsLost: rounded(total('wagonsLost'), 4),
  };
}
