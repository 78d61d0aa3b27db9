import { z } from 'zod';
import { t } from '../base/language/language.js';
import { name } from '../base/fields.js';
import { validated } from '../base/validate.js';
import { rollCaseSchema, type DesignRunner, type RollCase } from '../rolling/point-mass-schema.js';
import { located, type InputFile, type Notify } from './text/source.js';
import { readYaml } from './yaml/read-yaml.js';

/** Other keys beside the case, such as the expected result, are the author's own. */
const wrappedSchema = z.object({ name: name.optional(), case: rollCaseSchema });

/** Reads JSON or YAML: a case, or an object with a `case` key. A `runner` replaces the file's. */
export function parseRollCase(file: InputFile, notify: Notify, runner?: DesignRunner): RollCase {
  const { data, locate } = readYaml(file, notify, t`one case, with the keys runner, startMps and sections`);
  const withRunner = (given: unknown): unknown =>
    runner && typeof given === 'object' ? { ...given, runner } : given;
  return located(locate, () => {
    if (!('case' in data)) return validated(rollCaseSchema, withRunner(data));
    const wrapped = validated(wrappedSchema, { ...data, case: withRunner(data.case) });
    return { name: wrapped.name, ...wrapped.case };
  });
}
