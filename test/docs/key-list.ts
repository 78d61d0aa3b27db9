import { z } from 'zod';

/** By the end of a key's name. */
const UNITS = [
  [/WagonsPerMin$/, 'wagons/min'],
  [/Min(Per\w+)?$/, 'min'],
  [/Hours$/, 'h'],
  [/Mps$/, 'm/s'],
  [/Kmh$/, 'km/h'],
  [/NPerCm2$/, 'N/cm²'],
  [/Cm2$/, 'cm²'],
  [/Permille$/, '‰'],
  [/[a-z]M$/, 'm'],
  [/[a-z]S$/, 's'],
  [/[a-z]C$/, '°C'],
  [/Deg$/, '°'],
];

/** zod loses the default of a value that it converts from text, and takes some such values for optional. */
function restore({ zodSchema, jsonSchema }) {
  const { type, defaultValue, shape } = zodSchema.def;
  if (type === 'default') jsonSchema.default = defaultValue;
  if (type === 'object')
    jsonSchema.required = Object.keys(shape).filter((key) => !shape[key].safeParse(undefined).success);
}

export const jsonSchemaOf = (schema) => z.toJSONSchema(schema, { io: 'input', override: restore });

export const code = (text) => `\`${text}\``;

/** Sets the names of keys, such as `norms.pullMin`, as code. */
const withCode = (text) => text.replace(/\b(?:[a-z]+\.)?[a-z]{2,}[A-Z]\w*|(?:validate )?--[a-z]+/g, code);

/** The map that a key holds, whether alone, in a list, under names or as one of its forms. */
export function mapIn(node) {
  if (node.properties) return node;
  const inner = node.anyOf ?? [node.items, node.additionalProperties];
  return inner.map((one) => typeof one === 'object' && mapIn(one)).find(Boolean);
}

function valueText(value) {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  if (typeof value === 'object')
    return Object.entries(value)
      .map(([key, inner]) => `${key}: ${valueText(inner)}`)
      .join(', ');
  return typeof value === 'number' ? value.toLocaleString('en-GB', { maximumFractionDigits: 9 }) : value;
}

function defaultText(key, node) {
  const text = node.default === undefined || mapIn(node) ? '' : valueText(node.default);
  const unit = UNITS.find(([ending]) => ending.test(key))?.[1];
  return text && unit ? `${text}${unit === '°' ? '' : ' '}${unit}` : text;
}

/** A key's name, in bold if it is required, with its default. */
export function labelOf(key, node, isRequired, name = key) {
  const label = `${code(name)}${node.items && mapIn(node) ? '[]' : ''}`;
  const value = defaultText(key, node);
  return `${isRequired ? `**${label}**` : label}${value ? ` (${value})` : ''}`;
}

export function meaningOf(node) {
  const words = node.enum?.map(code);
  const choices = words && `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
  const isUntoldFlag = node.type === 'boolean' && node.default === undefined;
  const kind = isUntoldFlag ? 'Yes or no' : (choices ?? (node.const && `Always ${node.const}`));
  return [kind && `${kind}.`, withCode(node.description ?? '')].filter(Boolean).join(' ');
}

export const entriesOf = ({ properties, required = [] }) =>
  Object.entries(properties).map(([key, node]) => ({
    key,
    node,
    label: labelOf(key, node, required.includes(key)),
  }));

/**
 * A nested list of a map's keys. Neighbours that need no explaining share a line, and a key that an earlier
 * line has explained is only named. The keys inside those of `closed` are left out.
 */
export function keyList(map, { closed = [], told = new Set(), indent = '' } = {}) {
  const lines = [];
  let bare = [];
  const flush = () => {
    if (bare.length > 0) lines.push(`${indent}- ${bare.join(', ')}`);
    bare = [];
  };
  for (const { key, node, label } of entriesOf(map)) {
    const inner = closed.includes(key) ? undefined : mapIn(node);
    const identity = JSON.stringify([key, node]);
    const meaning = told.has(identity) ? '' : meaningOf(node);
    told.add(identity);
    if (!meaning && !inner) {
      bare.push(label);
      continue;
    }
    flush();
    const children = inner ? keyList(inner, { closed, told, indent: `${indent}  ` }) : [];
    const isOneBareLine = children.length === 1 && !/[`*)\]]: /.test(children[0]);
    const text = [meaning, isOneBareLine && children[0].replace(/^ *- /, meaning && 'Keys: ')]
      .filter(Boolean)
      .join(' ');
    lines.push(`${indent}- ${label}${text ? `: ${text}` : ''}`, ...(isOneBareLine ? [] : children));
  }
  flush();
  return lines;
}
