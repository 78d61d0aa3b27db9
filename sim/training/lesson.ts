import { t } from '../../model/base/language/language.js';
import type { DataPath } from '../../model/base/problems.js';
import { located } from '../../model/formats/text/source.js';
import type { LessonSource, Variant } from '../../model/lesson/read-lesson.js';
import { worded, type StepData, type Wording } from '../../model/lesson/schema.js';
import { defaultHumpMode, recordedRun, type HumpMode } from '../day/run.js';
import { anchorS, refuse } from './anchors.js';
import { checkClaim, figureNamed, measure, type Figure, type NamedFigures } from './figures.js';
import type { Worked } from './worked.js';

const PLACEHOLDER = /\{([^{}]+)\}/g;
const VIEWS = ['all', 'reception', 'hump', 'sorting', 'departure'];

export interface Staging extends Variant, Worked {
  readonly hump: HumpMode;
}

export interface Step extends Pick<StepData, 'caption' | 'speed' | 'pause' | 'choices' | 'right' | 'why'> {
  readonly staging: Staging;
  readonly camera: string;
  readonly selected: { readonly kind: 'wagon' | 'train' | 'track'; readonly id: string } | undefined;
  readonly fromS: number;
  /** The same as `fromS` in a still picture. */
  readonly toS: number;
}

export interface Lesson {
  readonly title: Wording;
  readonly seed: number;
  readonly figures: NamedFigures;
  readonly steps: readonly Step[];
}

/** The text in the present language, with the run's figures in it. */
export function captionOf(text: Wording, figures: NamedFigures, format: (figure: Figure) => string): string {
  return worded(text).replace(PLACEHOLDER, (_, name: string) => {
    const figure = figureNamed(figures, name, []);
    return figure.text ?? format(figure);
  });
}

function checkPlaceholders(texts: readonly Wording[], figures: NamedFigures, path: DataPath): void {
  for (const { en = '', uk = '' } of texts)
    for (const [, name] of (en + uk).matchAll(PLACEHOLDER)) figureNamed(figures, name, path);
}

function selectedBy({ select }: StepData, { model }: Staging, path: DataPath): Step['selected'] {
  for (const kind of ['wagon', 'train', 'track'] as const) {
    const id = select?.[kind];
    if (id === undefined) continue;
    const isKnown = model[`${kind}s`].some((each) => each.id === id);
    return isKnown ? { kind, id } : refuse([...path, 'select', kind], t`${id} is not in the scenario`);
  }
  return undefined;
}

/** What a step leaves out is as the step before it ended. */
function stepOf(data: StepData, staging: Staging, before: Step | undefined, path: DataPath): Step {
  const { at, until, camera = before?.camera ?? 'all' } = data;
  const { calendar, tracks, horizonS } = staging.model;
  const fromS = at ? anchorS(staging, at, [...path, 'at']) : Math.min(before?.toS ?? 0, horizonS);
  const toS = until ? anchorS(staging, until, [...path, 'until']) : fromS;
  if (toS < fromS)
    refuse(
      [...path, 'until'],
      t`is ${calendar.label(toS)}, before the step begins at ${calendar.label(fromS)}`,
    );
  if (!VIEWS.includes(camera) && !tracks.some(({ id }) => id === camera))
    refuse([...path, 'camera'], t`must be a track or one of ${VIEWS.join(', ')}`);
  return { ...data, staging, camera, fromS, toS, selected: selectedBy(data, staging, path) };
}

/** Runs every variant, finds the anchors, measures the figures and checks the claims. */
export function prepareLesson({ data, variants, locate }: LessonSource): Lesson {
  const { title, seed } = data;
  const stagings = new Map(
    [...variants].map(([id, { model, plan }]): [string | undefined, Staging] => {
      const hump = data.hump ?? defaultHumpMode(model);
      return [id, { model, plan, hump, ...recordedRun(model, { plan, seed, hump, trace: true }) }];
    }),
  );
  const stagingOf = (id: string | undefined, path: DataPath): Staging =>
    stagings.get(id) ?? refuse([...path, 'variant'], t`"${String(id)}" is not listed under variants`);
  return located(locate, () => {
    const figures = new Map<string, Figure>();
    for (const [name, figure] of Object.entries(data.figures)) {
      const path = ['figures', name];
      const staging = stagingOf('variant' in figure ? figure.variant : undefined, path);
      figures.set(name, measure(staging, figure, figures, path));
    }
    data.claims.forEach((claim, at) => checkClaim(claim, figures, ['claims', at]));
    const steps: Step[] = [];
    data.steps.forEach((step, at) => {
      const path = ['steps', at];
      checkPlaceholders([step.caption], figures, [...path, 'caption']);
      checkPlaceholders(step.choices ?? [], figures, [...path, 'choices']);
      checkPlaceholders(step.why ?? [], figures, [...path, 'why']);
      steps.push(stepOf(step, stagingOf(step.variant, path), steps.at(-1), path));
    });
    return { title, seed, figures, steps };
  });
}
