import type { Document } from 'yaml';
import type { z } from 'zod';
import { t } from '../base/language/language.js';
import type { Problem } from '../base/problems.js';
import { judged } from '../base/validate.js';
import { putDatesInOrder } from '../base/written-date.js';
import { matchLookalikes } from '../scenario/compile/lookalike-names.js';
import { nameRepeatedTrains } from '../scenario/repeated-trains.js';
import { readingFields } from '../scenario/schema/reading.js';
import { scenarioSchema, type Scenario } from '../scenario/schema/scenario.js';
import { tableRowSchemas } from '../scenario/schema/table.js';
import { Findings } from './findings.js';
import { layerOf, loadingSchema, mergeLayers, readLayers, type Layer, type OpenFile } from './layers.js';
import { ScenarioTables } from './scenario-tables.js';
import { refusal, wordingBy, type InputFile, type Locate, type Notify } from './text/source.js';
import { documentOf, nodeOf } from './write-scenario.js';

export interface ScenarioSource {
  readonly scenario: Scenario;
  /** It stands alone, even if the file extends another. */
  readonly document: Document;
  readonly locate: Locate;
  /** Traffic that is still to be drawn, by `withDrawnTraffic`. */
  readonly drawTraffic?: z.output<typeof loadingSchema>['drawTraffic'];
}

/** What the files say, before the schema has judged it. */
interface ScenarioDraft
  extends Pick<ScenarioSource, 'document' | 'locate'>, Pick<Findings, 'complaints' | 'failed'> {
  readonly data: Record<string, unknown>;
}

export const keysSchema = scenarioSchema.extend(loadingSchema.shape);

/** Once every value is sound, it gives each thing one name in all the tables. */
function fileSchemaWith(note: (respelling: Problem) => void): typeof keysSchema {
  return keysSchema.check(({ value: scenario, issues }) => {
    if (issues.length > 0) return;
    matchLookalikes(scenario).forEach(note);
    for (const { path, message } of nameRepeatedTrains(scenario))
      issues.push({ code: 'custom', path: [...path], message, input: scenario });
  });
}

/** What an unreadable sheet should have given is not reported again as missing. */
export function isEchoOf(failed: readonly string[], { path, message }: Problem): boolean {
  return (
    message === t`is missing` &&
    failed.includes(String(path[0])) &&
    path.every((step) => typeof step === 'string')
  );
}

/** A document is written with its tables beside it, and their rows would take much memory in it. */
function withoutRows(data: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, key in tableRowSchemas ? `${key}.csv` : value]),
  );
}

/** Reads a scenario file, those that it extends and their tables. */
export async function readScenarioDraft(
  file: InputFile,
  open: OpenFile,
  notify: Notify,
): Promise<ScenarioDraft> {
  const findings = new Findings();
  const layers = await readLayers(file, open, notify, findings);
  const data = mergeLayers(layers);
  const document = layers.length > 1 ? documentOf(withoutRows(data)) : layers[0].document;
  for (const key of Object.keys(loadingSchema.shape)) document.delete(key);
  const dateOrder = readingFields.dateOrder.safeParse(data.dateOrder).data;
  if (dateOrder) putDatesInOrder(data, dateOrder);

  // One table may be read both as trains and as wagons.
  const noted = new Set<string>();
  const notifyOnce: Notify = (notice) => {
    if (!noted.has(notice)) notify(notice);
    noted.add(notice);
  };
  const tables = new ScenarioTables(data, layers, open, notifyOnce, findings);
  await tables.readAll();
  const { complaints, failed, unread } = findings;
  const record = (key: string, value: unknown): void => {
    data[key] = value;
    document.set(key, nodeOf(document, value));
  };
  if (unread.length > 0) record('unread', [...(Array.isArray(data.unread) ? data.unread : []), ...unread]);
  if (Object.keys(tables.origins).length > 0)
    record('origins', { ...Object(data.origins), ...tables.origins });
  return { data, document, locate: locatorOf(layers, tables.locators), complaints, failed };
}

/** Made apart from the reading, so that the tables' rows do not stay in memory for as long as it does. */
function locatorOf(layers: readonly Layer[], locators: ReadonlyMap<unknown, Locate>): Locate {
  return (path) => locators.get(path[0])?.(path.slice(1)) ?? layerOf(layers, path).locate(path);
}

/** Reads a scenario's files, and checks them against the schema. */
export async function parseScenario(
  file: InputFile,
  open: OpenFile,
  notify: Notify,
): Promise<ScenarioSource> {
  const { data, document, locate, complaints, failed } = await readScenarioDraft(file, open, notify);
  const inWords = wordingBy(locate);
  const schema = fileSchemaWith((respelling) => notify(inWords(respelling)));
  const { data: sound, problems } = judged(schema, data);
  if (!sound || complaints.length > 0)
    throw refusal([...complaints, ...problems.filter((problem) => !isEchoOf(failed, problem)).map(inWords)]);
  const { drawTraffic, ...scenario } = sound;
  delete scenario.extends;
  delete scenario.telegrams;
  return { scenario, document, locate, drawTraffic };
}
