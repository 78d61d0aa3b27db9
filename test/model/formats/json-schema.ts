import { z } from 'zod';
import { loadingSchema } from '../../../model/formats/layers.js';
import { tableFormSchema } from '../../../model/scenario/schema/reading.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { writtenRowSchemas } from '../../../model/scenario/schema/table.js';

function optionalMaps({ properties }: z.core.JSONSchema.BaseSchema): object {
  if (!properties) return {};
  const inner = Object.entries(properties).map(([key, value]) => [
    key,
    typeof value === 'object' ? { ...value, ...optionalMaps(value) } : value,
  ]);
  return { properties: Object.fromEntries(inner), required: undefined };
}

/** For editors: what a scenario file may hold. */
export function scenarioJsonSchema(): object {
  const tables = Object.entries(writtenRowSchemas).map(([table, row]) => [
    table,
    z
      .union([z.string(), tableFormSchema, z.array(z.strictObject(row.shape))])
      .optional()
      .describe('The name of a file, a file with its sheet and columns, or the rows themselves.'),
  ]);
  const fileSchema = scenarioSchema
    .extend({ ...loadingSchema.shape, ...Object.fromEntries(tables) })
    .meta({ title: 'humpyard scenario' });
  const { required, ...rest } = z.toJSONSchema(fileSchema, { io: 'input', target: 'draft-7' });
  // A variant may leave to its base whatever is required in a map, though not in the entries of a list.
  return { ...rest, ...optionalMaps(rest), anyOf: [{ required }, { required: ['extends'] }] };
}
