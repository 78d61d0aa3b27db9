import { z } from 'zod';
import { readYaml, type YamlSource } from './yaml/read-yaml.js';
import { located, type InputFile, type Notify } from './text/source.js';
import { InputError } from '../base/problems.js';
import { name } from '../base/fields.js';
import { validated } from '../base/validate.js';
import { rollCaseSchema, type DesignRunner, type RollCase } from '../rolling/point-mass-schema.js';

/** Other keys beside the case, such as the expected result, are the author's own. */
const wrappedSchema = z.object({ name: name.optional(), case: rollCaseSchema });

function readCaseYaml(file: InputFile, notify: Notify): YamlSource {
  try {
    return readYaml(file, notify);
  } catch (error) {
    // The reader's advice is meant for scenarios and plans.
    if (error instanceof InputError && error.message.endsWith('"version: 1"'))
      throw new InputError(`${file.name}: must hold one case, with the keys runner, startMps and sections`);
    throw error;
  }
}

/** Reads JSON or YAML: a case, or an object with a `case` key. A `runner` replaces the file's. */
export function parseRollCase(file: InputFile, notify: Notify, runner?: DesignRunner): RollCase {
  const { data, locate } = readCaseYaml(file, notify);
  const withRunner = (given: unknown): unknown =>
    runner && typeof given === 'object' ? { ...given, runner } : given;
  return located(locate, () => {
    if (!('case' in data)) return validated(rollCaseSchema, withRunner(data));
    const wrapped = validated(wrappedSchema, { ...data, case: withRunner(data.case) });
    return { name: wrapped.name, ...wrapped.case };
  });
}
