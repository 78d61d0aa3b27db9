import { z } from 'zod';
import { layerOf, mergeLayers, type Layer } from '../formats/layers.js';
import { readYaml } from '../formats/yaml/read-yaml.js';
import { located, type InputFile, type Locate, type Notify } from '../formats/text/source.js';
import { oneRowEach } from '../formats/wagons/groups.js';
import { checkPlan } from '../plan/check.js';
import type { Plan } from '../plan/schema.js';
import { InputError, type DataPath } from '../base/problems.js';
import { compile } from '../scenario/compile/compile.js';
import type { YardModel } from '../scenario/model.js';
import { scenarioSchema } from '../scenario/schema/scenario.js';
import { validated } from '../base/validate.js';
import { lessonSchema, type LessonData } from './schema.js';

/** One way in which the lesson's day goes. */
export interface Variant {
  readonly model: YardModel;
  readonly plan: Plan | undefined;
}

export interface LessonSource {
  readonly data: LessonData;
  /** The lesson's own scenario has no name. */
  readonly variants: ReadonlyMap<string | undefined, Variant>;
  readonly locate: Locate;
}

const rowsSchema = z.object({ wagons: z.array(z.looseObject({})).default([]) });

/** A lesson has no tables beside it, so a row of its wagons may stand for several. */
function compiled(layers: readonly Layer[]): YardModel {
  const data = mergeLayers(layers);
  const locate: Locate = (path) => layerOf(layers, path).locate(path);
  const { wagons: rows } = located(locate, () => validated(rowsSchema, data));
  const wagons = oneRowEach({ rows, locate: (path) => locate(['wagons', ...path]) }, (path, message) => {
    throw new InputError(`${locate(['wagons', ...path])}: ${message}`);
  });
  return located(
    (path) => (path[0] === 'wagons' ? wagons.locate(path.slice(1)) : locate(path)),
    () => compile(validated(scenarioSchema, { version: 1, ...data, wagons: wagons.rows })),
  );
}

/** Reads a lesson and compiles its scenarios. An `InputError` names the line and the cause of each fault. */
export function readLesson(file: InputFile, notify: Notify): LessonSource {
  const source = readYaml(file, notify);
  const data = located(source.locate, () => validated(lessonSchema, source.data));
  const below =
    (parent: DataPath): Locate =>
    (path) =>
      source.locate([...parent, ...path]);
  const layerAt = (parent: DataPath, scenario: Layer['data']): Layer => ({
    ...source,
    file,
    data: scenario,
    locate: below([...parent, 'scenario']),
  });
  const base = layerAt([], data.scenario);
  const variantAt = (
    parent: DataPath,
    { scenario = {}, operations }: LessonData['variants'][string],
  ): Variant => {
    const model = compiled([layerAt(parent, scenario), base]);
    const steps = operations ?? data.operations;
    const plan: Plan | undefined = steps && { version: 1, complete: false, operations: steps };
    if (plan) located(below(operations ? parent : []), () => checkPlan(model, plan));
    return { model, plan };
  };
  const variants = new Map<string | undefined, Variant>([[undefined, variantAt([], data)]]);
  for (const [id, changes] of Object.entries(data.variants))
    variants.set(id, variantAt(['variants', id], changes));
  return { data, variants, locate: source.locate };
}
