import { t } from '../../../model/base/language/language.js';
import { InputError } from '../../../model/base/problems.js';
import { DAY_S } from '../../../model/base/time.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { YardModel } from '../../../model/scenario/model.js';
import { MOST_STUDY_DAYS, studyOf } from '../../../model/scenario/schema/study.js';
import { withChanges } from '../../../model/study/changes.js';
import { chosenMitigations, type Mitigation } from '../../../model/study/mitigations.js';
import type { SweepValue } from '../../../model/study/sweep-values.js';
import type { HumpMode } from '../../day/run.js';
import type { Dispatching } from '../../day/work.js';
import { generateScenario } from '../../traffic/generate.js';

const USUAL_TRAFFIC_SAMPLES = 24;

/** One form of the yard. Every case meets the same random days. */
export interface StudyCase extends Mitigation {
  readonly kind: 'base' | 'mitigation' | 'sweep';
  /** Default: the traditional one. */
  readonly dispatcher?: Dispatching;
}

/** Plain data that can cross between threads and machines, unless a case's dispatcher is a function. */
export interface StudySetting {
  readonly seed: number;
  readonly days: number;
  readonly hump: HumpMode;
  /** How many draws of traffic the runs take turns with. With 0, all have the scenario's own trains. */
  readonly trafficSamples: number;
  /** The first is the yard as it is. */
  readonly cases: readonly StudyCase[];
  readonly sweep?: { readonly path: string; readonly values: readonly SweepValue[] };
}

export interface StudyOptions {
  readonly seed: number;
  readonly days?: number;
  /** Draws other trains, even where the scenario's own would do. */
  readonly drawTraffic?: boolean;
  /** Default: norms. */
  readonly hump?: HumpMode;
  /** All of them, or their ids. Default: none. */
  readonly mitigations?: boolean | readonly string[];
  readonly sweep?: StudySetting['sweep'];
  /** Works one more case, which is listed among the mitigations as `own-dispatcher`. */
  readonly dispatcher?: Dispatching;
}

function casesOf(model: YardModel, { mitigations, sweep, dispatcher }: StudyOptions): StudyCase[] {
  if (sweep?.values.length === 0) throw new InputError(t`The sweep of ${sweep.path} needs some values`);
  const swept = (sweep?.values ?? []).map((value): StudyCase => {
    const { path = '' } = sweep ?? {};
    return { kind: 'sweep', id: `${path}=${value}`, costPerDay: 0, changes: { [path]: value } };
  });
  const repeated = swept.find(({ id }, at) => swept.findIndex((other) => other.id === id) < at);
  if (repeated) throw new InputError(t`The sweep has ${repeated.id} twice`);
  const chosen = [
    ...(mitigations ? chosenMitigations(model, mitigations) : []),
    ...(dispatcher ? [{ id: 'own-dispatcher', costPerDay: 0, changes: {}, dispatcher }] : []),
  ];
  return [
    { kind: 'base', id: 'base', costPerDay: 0, changes: {} },
    ...chosen.map((mitigation): StudyCase => ({ ...mitigation, kind: 'mitigation' })),
    ...swept,
  ];
}

/** Finds now what would otherwise stop the study in the middle. */
function checkCase(model: YardModel, { kind, id, changes }: StudyCase, drawsTraffic: boolean): void {
  try {
    const scenario = withChanges(model.scenario, changes);
    const { traffic } = scenario;
    if (drawsTraffic && Object.keys(changes).some((path) => /^(trains|wagons)\b/.test(path)))
      throw new InputError(t`this study draws its trains and wagons; change traffic in their place`);
    if (drawsTraffic && traffic)
      generateScenario({ ...scenario, traffic: { ...traffic, warmStartDays: 0 } }, { days: 1, seed: 1 });
    else compile(scenario);
  } catch (error) {
    if (!(error instanceof InputError) || kind === 'base') throw error;
    throw new InputError(
      t`Cannot study ${kind === 'sweep' ? id : t`the mitigation "${id}"`}: ${error.message}`,
    );
  }
}

/** What a study is to run. Throws an `InputError` if it could not. */
export function studySetting(model: YardModel, options: StudyOptions): StudySetting {
  const { seed, hump = 'norms', sweep } = options;
  const study = studyOf(model.scenario);
  const asked = options.days ?? study.days;
  if (asked !== undefined && !(Number.isInteger(asked) && asked >= 1 && asked <= MOST_STUDY_DAYS))
    throw new InputError(
      t`The number of days must be a whole number from 1 to ${MOST_STUDY_DAYS}, not ${asked}`,
    );
  const ownDays = model.horizonS / DAY_S;
  const days = asked ?? ownDays;
  if (days > ownDays && !model.scenario.traffic) {
    throw new InputError(
      t`Cannot study ${days} days: the scenario lasts ${Number((24 * ownDays).toFixed(2))} h, and has no traffic section to draw more trains from`,
    );
  }
  const cases = casesOf(model, options);
  const drawsTraffic =
    !!options.drawTraffic ||
    study.trafficSamples !== undefined ||
    days > ownDays ||
    cases.some(({ changes }) => Object.keys(changes).some((path) => /^traffic\b/.test(path)));
  for (const studyCase of cases) checkCase(model, studyCase, drawsTraffic);
  if (drawsTraffic && !model.scenario.traffic)
    throw new InputError(t`Cannot draw traffic for this study: the scenario has no traffic section`);
  return {
    seed,
    days: drawsTraffic ? Math.ceil(days) : days,
    hump,
    trafficSamples: drawsTraffic ? (study.trafficSamples ?? USUAL_TRAFFIC_SAMPLES) : 0,
    cases,
    ...(sweep && { sweep }),
  };
}
