import { z } from 'zod';
import { t } from '../base/language/language.js';
import { name, randomSeed, whole } from '../base/fields.js';
import { LIMITS, overLimit } from '../base/limits.js';
import { InputError, type DataPath } from '../base/problems.js';
import { validated } from '../base/validate.js';
import { tableRowSchemas } from '../scenario/schema/table.js';
import type { Findings } from './findings.js';
import { readScenarioWorkbook, type WorkbookSource } from './scenario-workbook.js';
import { located, type InputFile, type Notify } from './text/source.js';
import { isWorkbook } from './workbook/workbook.js';
import { readYaml } from './yaml/read-yaml.js';

/** The keys that say how a file is loaded. The loaded scenario has neither. */
export const loadingSchema = z.object({
  extends: z
    .string({ error: () => t`must be the path or the bundled name of one scenario` })
    .min(1)
    .optional()
    .describe('The scenario that this one changes: a path or a bundled name. Maps merge and lists replace.'),
  telegrams: z
    .union([name.transform((one) => [one]), z.array(name)], {
      error: () => t`must be a file or a folder, or a list of them`,
    })
    .optional()
    .describe('A file or a folder of consist telegrams. Each train needs its arrival under trains.'),
  drawTraffic: z
    .strictObject({
      days: whole(1, 366),
      seed: randomSeed.default(1),
    })
    .optional()
    .describe('Draws the trains and wagons on loading, as generate would.'),
});

/** Gives the file that `from` names, or for telegrams perhaps a folder, or throws an `InputError` that says why not. */
export type OpenFile = (
  name: string,
  from: InputFile,
  role: 'table' | 'base' | 'telegrams',
) => Promise<InputFile>;

/** One file of a scenario that may extend others. */
export interface Layer extends WorkbookSource {
  readonly file: InputFile;
}

type Data = Record<string, unknown>;

export const isMap = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The file, then its base, and so on. */
export async function readLayers(
  file: InputFile,
  open: OpenFile,
  notify: Notify,
  findings: Findings,
  above: readonly string[] = [],
): Promise<Layer[]> {
  const source = isWorkbook(file)
    ? await readScenarioWorkbook(file, notify, findings)
    : readYaml(file, notify);
  const layer = { ...source, file };
  const { extends: baseName } = located(layer.locate, () =>
    validated(loadingSchema.pick({ extends: true }), layer.data),
  );
  if (baseName === undefined) return [layer];
  const place = layer.locate(['extends']);
  const base = await open(baseName, file, 'base').catch((error) => {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  });
  const chain = [...above, file.name];
  if (chain.includes(base.name))
    throw new InputError(t`${place}: goes round in a circle: ${[...chain, base.name].join(t` extends `)}`);
  if (chain.length > LIMITS.nesting)
    throw new InputError(t`${place}: makes a chain of ${overLimit(LIMITS.nesting, 'bases')}`);
  return [layer, ...(await readLayers(base, open, notify, findings, chain))];
}

function merged(base: Data, changes: Data): Data {
  const changed = Object.entries(changes).map(([key, value]) => {
    const old = base[key];
    return [key, isMap(old) && isMap(value) ? merged(old, value) : value];
  });
  return { ...base, ...Object.fromEntries(changed) };
}

/**
 * Drawn traffic has a length of its own, and tables put an end to the drawing that a base asks for. A table
 * replaces the base's whole, with its mapping and its unread columns.
 */
function inherited(base: Data, changes: Data): Data {
  const kept = { ...base };
  if (changes.drawTraffic) delete kept.horizonHours;
  else if (changes.trains ?? changes.wagons ?? changes.telegrams) delete kept.drawTraffic;
  for (const table of Object.keys(tableRowSchemas).filter((key) => changes[key] !== undefined)) {
    Reflect.deleteProperty(kept, table);
    if (Array.isArray(kept.unread)) kept.unread = kept.unread.filter((entry) => entry?.table !== table);
  }
  return kept;
}

export function mergeLayers(layers: readonly Layer[]): Data {
  return layers.reduceRight<Data>((base, { data }) => merged(inherited(base, data), data), {});
}

/** The layer that a value comes from. For a value that is missing, the one that comes nearest to it. */
export function layerOf(layers: readonly Layer[], path: DataPath): Layer {
  let standing = layers.map((layer) => ({ layer, value: layer.data as unknown }));
  for (const step of path) {
    const firstOther = standing.findIndex(({ value }) => !isMap(value));
    if (firstOther === 0) break;
    const deeper = standing
      .slice(0, firstOther < 0 ? undefined : firstOther)
      .map(({ layer, value }) => ({ layer, value: (value as Data)[step] }))
      .filter(({ value }) => value !== undefined);
    if (deeper.length === 0) break;
    standing = deeper;
  }
  return standing[0].layer;
}
