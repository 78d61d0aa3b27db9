import { inEnglish, t } from '../../model/base/language/language.js';
import type { OpenFile } from '../../model/formats/layers.js';
import { isEchoOf, keysSchema, readScenarioDraft } from '../../model/formats/read-scenario.js';
import { located, wordingBy, type InputFile, type Notify } from '../../model/formats/text/source.js';
import { problemsFrom, type Problem } from '../../model/base/problems.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { matchLookalikes } from '../../model/scenario/compile/lookalike-names.js';
import { modelWarnings } from '../../model/scenario/warnings/model-warnings.js';
import type { YardModel } from '../../model/scenario/model.js';
import { nameRepeatedTrains } from '../../model/scenario/repeated-trains.js';
import type { Scenario } from '../../model/scenario/schema/scenario.js';
import { unreadColumnsOf } from '../../model/scenario/verdict.js';
import { wagonWarnings } from '../../model/scenario/warnings/wagons.js';
import { generateScenario } from '../../sim/traffic/generate.js';
import { withDrawnTraffic } from '../../sim/traffic/on-loading.js';
import { Salvage } from './salvage.js';

export interface Review {
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
  /** Absent while errors keep some of the checks from being made. */
  readonly model?: YardModel;
}

/** What the cross-checks would say wrongly, in English, when a part of the scenario could not be read in full. */
const ECHOES: Readonly<Record<string, RegExp>> = {
  start: /\bstart\b/,
  yard: /^there is no .*(track|engine|retarder|switch)|too long|no more than|can form/,
  directions: /direction/,
  services: /service/,
  sidings: /^there is no (track|.*siding)|in no service/,
  blocks: /in no service/,
  rules: /group/,
  trains: /^there is no train/,
  wagons: /has no wagons/,
  timetable: /^there is no timetable train/,
};

/** Only their times tell the trains of one number apart. */
const REPEATED_NUMBER = /^train .* is used twice/;

function crossCheck(scenario: Scenario): { model: YardModel; problems: readonly Problem[] } {
  let problems: readonly Problem[] = [];
  const model = compile(scenario, (found) => (problems = problemsFrom(() => found.throwIfAny())));
  // A wagon whose train or track is unknown has left a hole.
  return { model: { ...model, wagons: model.wagons.filter(Boolean) }, problems };
}

/** The tables can be run in spite of these. */
function drawingWarnings(scenario: Scenario): Problem[] {
  if (!scenario.traffic) return [];
  const traffic = { ...scenario.traffic, warmStartDays: 0 };
  return problemsFrom(() => generateScenario({ ...scenario, traffic }, { days: 1, seed: 1 })).map(
    ({ path, message }) => ({ path, message: t`${message} (no days can be drawn until this is mended)` }),
  );
}

/** Every error and warning in a scenario. Throws only if its main file cannot be read at all. */
export async function reviewScenario(file: InputFile, open: OpenFile, notify: Notify): Promise<Review> {
  const { data, document, locate, complaints, failed } = await readScenarioDraft(file, open, notify);
  const salvage = new Salvage(keysSchema, data);
  const inWords = wordingBy(locate);
  const refusals = [
    ...new Set([
      ...complaints,
      ...salvage.refused.filter((problem) => !isEchoOf(failed, problem)).map(inWords),
    ]),
  ];
  if (!salvage.rest) return { errors: refusals, warnings: [] };

  const { drawTraffic, ...scenario } = salvage.rest;
  const inFiles = (problems: readonly Problem[]): Problem[] =>
    problems.map(({ path, message }) => ({ path: salvage.pathInFiles(path), message }));
  for (const respelling of inFiles(matchLookalikes(scenario))) notify(inWords(respelling));
  const unclear = inFiles(nameRepeatedTrains(scenario));
  const incomplete = [
    ...failed,
    ...salvage.incomplete,
    ...(unclear.length > 0 ? ['trains', 'wagons', 'timetable'] : []),
  ];
  const echoes = Object.keys(ECHOES).filter((key) => incomplete.includes(key));
  const lacksTimes =
    unclear.length > 0 ||
    salvage.refused.some(({ path }) => ['arrival', 'departure'].includes(String(path[2])));
  const refusedPaths = new Set([...salvage.refused, ...unclear].map(({ path }) => path.join()));
  const isNews = ({ path, message }: Problem): boolean =>
    !refusedPaths.has(path.join()) &&
    !(lacksTimes && REPEATED_NUMBER.test(message)) &&
    !echoes.some((key) => ECHOES[key].test(message));
  const { model, problems } = crossCheck(scenario);
  // The same problems are found in the same order in every language.
  const english = problems.length > 0 ? inFiles(inEnglish(() => crossCheck(scenario).problems)) : [];
  const news = inFiles(problems).filter((_, at) => isNews(english[at]));
  const errors = [...new Set([...refusals, ...[...unclear, ...news].map(inWords)])];

  const isWhole = echoes.length === 0;
  const unread = unreadColumnsOf(scenario).map(
    ({ message, mend }) => `${message} ${mend.replace(/\n */g, ' ')}`,
  );
  const doubts = inFiles([
    // Wagons whose train is unknown are missing from the model's sums.
    ...(isWhole && model.wagons.length === scenario.wagons.length ? modelWarnings(model) : []),
    ...(errors.length === 0 && !drawTraffic ? drawingWarnings(scenario) : []),
    ...wagonWarnings(scenario),
  ]).map(inWords);
  const warnings = [...new Set([...unread, ...doubts])];
  if (!drawTraffic) return { errors, warnings, model: isWhole ? model : undefined };
  if (errors.length > 0) return { errors, warnings };
  const drawn = withDrawnTraffic({ scenario, document, locate, drawTraffic });
  return { errors, warnings, model: located(drawn.locate, () => compile(drawn.scenario)) };
}
