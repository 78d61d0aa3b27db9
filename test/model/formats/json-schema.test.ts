import { expect, test } from 'vitest';
import { scenarioJsonSchema } from './json-schema.js';

test('the JSON Schema for editors is current (renew it with npm run schema)', async () => {
  const text = `${JSON.stringify(scenarioJsonSchema(), undefined, 2)}\n`;
  await expect(text).toMatchFileSnapshot('../../../scenarios/scenario.schema.json');
});

test('it asks for no more than a file must have, and takes a file name for a table', () => {
  const { anyOf, properties } = scenarioJsonSchema();
  expect(anyOf).toEqual([{ required: ['version', 'yard'] }, { required: ['extends'] }]);
  expect(properties.wagons.anyOf.map(({ type }) => type)).toEqual(['string', 'object', 'array']);
});
