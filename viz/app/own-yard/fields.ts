// What a field is like, as its schema tells.
import type { z } from 'zod';
import { language } from '../../../model/base/language/language.js';
import { VALUE_NAMES } from '../../../model/base/language/value-names.js';
import { valueMeant, valueText } from '../../../model/base/names.js';
import { USUAL_COLUMNS, type RowSheet } from '../../../model/formats/scenario-workbook-sheets.js';
import { scenarioSchema } from '../../../model/scenario/schema/scenario.js';
import { formSchema } from '../worker/yard-draft.js';

export interface Field {
  /** A column's key, or a setting's path. */
  readonly key: string;
  readonly schema: z.ZodType;
  readonly kind: 'number' | 'choice' | 'text';
  /** The values of a choice. */
  readonly options: readonly unknown[];
  /** What it is when left empty, if that is one value. */
  readonly usual: unknown;
}

interface Definition {
  readonly type: string;
  readonly innerType?: z.ZodType;
  readonly out?: z.ZodType;
  readonly shape?: Readonly<Record<string, z.ZodType>>;
  readonly entries?: Readonly<Record<string, string>>;
  readonly options?: readonly z.ZodType[];
}

function definitionOf(schema: z.ZodType): Definition {
  const definition = schema.def as Definition;
  const inner = definition.innerType ?? definition.out ?? definition.options?.[0];
  return inner ? definitionOf(inner) : definition;
}

function fieldOf(key: string, schema: z.ZodType): Field {
  const { type, entries = {} } = definitionOf(schema);
  const options = type === 'boolean' ? [true, false] : Object.values(entries);
  const { data } = schema.safeParse(undefined);
  // Some defaults are applied later, and only the description knows them.
  const told = /Default: ([\d.]+)\.$/.exec(schema.description ?? '')?.[1];
  const kind = options.length > 0 ? 'choice' : type === 'number' ? type : 'text';
  return { key, schema, kind, options, usual: data ?? (told && Number(told)) };
}

/** The readers write these, and people have no need to. */
const UNSEEN = ['assumed', 'listedAs'];

/** The usual ones first, so that more columns do not move them. */
export function columnsOf(table: RowSheet): Field[] {
  const { shape } = formSchema(table);
  const keys = new Set([...(USUAL_COLUMNS[table] ?? []), ...Object.keys(shape)]);
  return [...keys].filter((key) => !UNSEEN.includes(key)).map((key) => fieldOf(key, shape[key]));
}

export function settingField(path: string): Field {
  const schemaAt = (holder: z.ZodType, step: string): z.ZodType =>
    definitionOf(holder).shape?.[step] ?? holder;
  const field = fieldOf(path, path.split('.').reduce(schemaAt, scenarioSchema));
  // The usual name is an English word, and no help to anybody.
  return path === 'name' ? { ...field, usual: undefined } : field;
}

export function shownText({ key }: Field, value: unknown): string {
  const text = valueText(key, value);
  // With three decimals, a comma could be taken for thousands.
  return typeof value === 'number' && language() === 'uk' && !/\.\d{3}$/.test(text)
    ? text.replace('.', ',')
    : text;
}

/** The option that a value or a pasted word stands for. */
export function optionOf({ key, schema, options }: Field, value: unknown): unknown {
  const { data } = schema.safeParse(typeof value === 'string' ? valueMeant(key, value) : value);
  return options.find((option) => option === data);
}

export function builtInWords(key: string): string[] {
  return Object.keys(VALUE_NAMES[key] ?? {}).map((word) => valueText(key, word));
}
