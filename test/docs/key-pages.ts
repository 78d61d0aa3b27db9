import { z } from 'zod';
import { columnName } from '../../model/base/spelling.js';
import { loadingSchema } from '../../model/formats/layers.js';
import { sheetSchemas } from '../../model/formats/scenario-workbook-sheets.js';
import { HEADINGS } from '../../model/formats/tables/headings.js';
import { USUAL_HEADINGS } from '../../model/formats/tables/usual-headings.js';
import { Vocabulary } from '../../model/formats/tables/vocabulary.js';
import { lessonSchema } from '../../model/lesson/schema.js';
import { planSchema } from '../../model/plan/schema.js';
import { rollCaseSchema } from '../../model/rolling/point-mass-schema.js';
import { tableFormSchema } from '../../model/scenario/schema/reading.js';
import { scenarioSchema } from '../../model/scenario/schema/scenario.js';
import { writtenRowSchemas } from '../../model/scenario/schema/table.js';
import { code, entriesOf, jsonSchemaOf, keyList, labelOf, mapIn, meaningOf } from './key-list.js';

/** Where the manual explains each section of a scenario. */
const EXPLAINED_IN = {
  yard: '../models/hump.md',
  norms: '../models/yard.md#norms',
  directions: 'scenario.md#how-trains-leave',
  blocks: 'scenario.md#formation-plan',
  rules: '../models/rules.md#your-own-rules',
  closures: 'scenario.md#closures-and-sidings',
  rosters: '../models/people.md',
  staffing: '../models/people.md',
  engineStops: '../models/people.md#engines-stops',
  costs: '../models/yard.md#cost',
  risk: '../models/risk.md',
  weather: '../models/hump.md#weather',
  safety: '../models/safety.md',
  disturbances: '../models/validation.md',
  damage: '../models/damage.md',
  study: '../models/study.md',
  traffic: '../models/traffic.md',
  facts: 'facts.md',
  drawTraffic: 'scenario.md#variants',
};

/** humpyard writes these, so their inner keys are of no use to a reader. */
const WRITTEN_ON_LOADING = ['unread', 'origins'];

/** The linked pages show the inner keys of these in an example. */
const SHOWN_BY_EXAMPLE = ['memberships', 'factors'];

const TABLES = Object.keys(writtenRowSchemas);

const listOf = (map, options) => keyList(map, options).join('\n');
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

function scenarioSection({ key, node }) {
  const title = `${code(key)}${node.items ? '[]' : ''}`;
  const heading = EXPLAINED_IN[key] ? `[${title}](${EXPLAINED_IN[key]})` : title;
  return [`## ${heading}`, meaningOf(node), listOf(mapIn(node), { closed: SHOWN_BY_EXAMPLE })];
}

export function scenarioKeysPage() {
  const file = jsonSchemaOf(scenarioSchema.extend(loadingSchema.shape));
  const entries = entriesOf(file).filter(({ key }) => !TABLES.includes(key));
  const isSection = ({ key, node }) => mapIn(node) && !WRITTEN_ON_LOADING.includes(key);
  const plain = entries.filter((entry) => !isSection(entry)).map(({ key, node }) => [key, node]);
  return [
    '# Scenario keys',
    `These are the keys of a [scenario](scenario.md). Required keys are bold, defaults are in brackets, and
    \`[]\` marks a list. A key's name ends in its unit, as in \`lengthM\`, \`massT\` and \`curveDeg\`. Shares
    run from 0 to 1, and money is in \`costs.currency\`.`,
    '**A default is an assumption unless the linked page gives its source.**',
    listOf({ ...file, properties: Object.fromEntries(plain) }, { closed: WRITTEN_ON_LOADING }),
    `Each [table](columns.md) (${TABLES.map(code).join(', ')}) is a file's name, a list of rows, or a map:`,
    listOf(jsonSchemaOf(tableFormSchema)),
    ...entries.filter(isSection).flatMap(scenarioSection),
  ];
}

/** The first Ukrainian heading that is read as this column. "Useful length" would suit only a track. */
function ukrainianHeading(rowSchema, key) {
  const vocabulary = new Vocabulary(rowSchema);
  return [...(rowSchema.shape[key].meta()?.headings ?? []), ...(HEADINGS[key] ?? []), 'дата', 'час']
    .concat(USUAL_HEADINGS[key] ?? [])
    .filter((heading) => /[а-яії]/i.test(heading) && vocabulary.meaningsOf(heading)[0]?.key === key)
    .find((heading) => !(key === 'lengthM' && heading.startsWith('корисна')));
}

function columnsOf(rowSchema) {
  const { properties, required = [] } = jsonSchemaOf(z.object(rowSchema.shape));
  return Object.entries(properties).map(([key, node]) => {
    const heading = ukrainianHeading(rowSchema, key);
    const name = labelOf(key, { ...node, default: undefined }, required.includes(key), columnName(key));
    return { label: heading ? `${name} (${heading})` : name, meaning: meaningOf(node) };
  });
}

function tableSection([table, rowSchema]) {
  const needs = (rowSchema.meta()?.needs ?? []).map((keys) => `one of ${keys.map(code).join(', ')}`);
  const lines = columnsOf(rowSchema).map(({ label, meaning }) => `- ${label}${meaning && `: ${meaning}`}`);
  const note = needs.length > 0 ? `Each row needs ${needs.join('; and ')}.` : '';
  return [`## ${capitalised(table)}`, note, lines.join('\n')];
}

function sheetLine([sheet, rowSchema]) {
  const labels = columnsOf(rowSchema).map(({ label }) => label);
  return `- ${capitalised(sheet)}: ${labels.join(', ')}`;
}

export function columnsPage() {
  const sheets = Object.entries(sheetSchemas).filter(([sheet]) => !TABLES.includes(sheet));
  return [
    '# Columns of tables',
    `Required columns are bold, and a Ukrainian heading is in brackets. In YAML, write ${code('massT')} for
    ${code('mass_t')}. [Tables](tables.md) says how files are read.`,
    ...Object.entries(writtenRowSchemas).flatMap(tableSection),
    '## Other sheets of a workbook',
    'Their columns are [scenario keys](scenario-keys.md).',
    sheets.map(sheetLine).join('\n'),
  ];
}

/** One line for each form of a map whose `tag` tells the forms apart. */
function formsOf({ oneOf }, tag, common = []) {
  const lines = oneOf.map((form) => {
    const names = form.properties[tag].enum ?? [form.properties[tag].const];
    const entries = entriesOf(form).filter(({ key }) => ![tag, ...common].includes(key));
    const labels = entries.map(({ label }) => label).join(', ');
    return `- ${names.map(code).join(', ')}${labels && `: ${labels}`}`;
  });
  return lines.join('\n');
}

export function otherKeysPage() {
  const [plan, lesson] = [planSchema, lessonSchema].map(jsonSchemaOf);
  const closed = ['title', 'summary', 'caption', 'choices', 'at', 'until', 'operations'];
  return [
    '# Keys of plans, lessons and curves',
    'The notation is that of [the scenario keys](scenario-keys.md).',
    '## [A plan](plans.md)',
    listOf(plan, { closed }),
    'Every operation has `at` and `do`. Its other keys depend on `do`:',
    formsOf(plan.properties.operations.items, 'do', ['at']),
    '## [A lesson](lessons.md)',
    listOf(lesson, { closed }),
    'An anchor that is an event has these keys:',
    listOf(mapIn(mapIn(lesson.properties.steps).properties.at)),
    'Every figure has `of`, and all but a difference may name a `variant`. Its other keys depend on `of`:',
    formsOf(lesson.properties.figures.additionalProperties, 'of', ['variant']),
    '## [A case for `roll`](../models/hump.md#speed-and-time-curves)',
    listOf(jsonSchemaOf(rollCaseSchema)),
  ];
}
