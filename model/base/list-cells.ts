// The lists that a plan's table holds in one cell: `11 (20) + 12` and `Lviv: 11; Odesa: 12 (6) + 14`.

export interface Portion {
  /** The id of a track, or of a wagon that is left. */
  readonly track: string;
  /** As it was written, so that the plan's schema judges it. */
  readonly wagons?: number | string;
}

const QUOTED = String.raw`"(?:[^"]|"")*"`;
const NAME = String.raw`\s*(${QUOTED}|[^"():;,+\s](?:[^"():;,+\n]*[^"():;,+\s])?)\s*`;
const PORTION = new RegExp(String.raw`^${NAME}(?:\(([^()]*)\)\s*)?$`);
const LABELLED = new RegExp(`^${NAME}:(.*)$`, 's');

function nameText(name: string): string {
  return /^[^"():;,+\n]+$/.test(name) && name === name.trim() ? name : `"${name.replaceAll('"', '""')}"`;
}

function unquoted(text: string): string {
  return text.startsWith('"') ? text.slice(1, -1).replaceAll('""', '"') : text;
}

/** The parts between separators that stand outside quotation marks. */
function parts(text: string, separators: string): string[] {
  const found = [''];
  let isQuoted = false;
  for (const letter of text) {
    if (letter === '"') isQuoted = !isQuoted;
    if (!isQuoted && separators.includes(letter)) found.push('');
    else found[found.length - 1] += letter;
  }
  return found.filter((part) => part.trim());
}

export function portionsText(portions: readonly Portion[]): string {
  return portions.map(({ track, wagons }) => nameText(track) + (wagons ? ` (${wagons})` : '')).join(' + ');
}

/** Undefined if the text is no such list. */
export function parsePortions(text: string): Portion[] | undefined {
  const portions: Portion[] = [];
  for (const part of parts(text, '+,;\n')) {
    const [, name, wagons] = PORTION.exec(part) ?? [];
    if (!name) return undefined;
    portions.push({ track: unquoted(name), ...(wagons !== undefined && { wagons: wagons.trim() }) });
  }
  return portions;
}

export function groupsText(groups: readonly (readonly [string, readonly Portion[]])[]): string {
  return groups.map(([label, portions]) => `${nameText(label)}: ${portionsText(portions)}`).join('; ');
}

/** Undefined if the text is no such list, or gives a label twice. */
export function parseGroups(text: string): Map<string, Portion[]> | undefined {
  const groups = new Map<string, Portion[]>();
  for (const part of parts(text, ';\n')) {
    const [, label, list] = LABELLED.exec(part) ?? [];
    const portions = label ? parsePortions(list) : undefined;
    if (!portions || groups.has(unquoted(label))) return undefined;
    groups.set(unquoted(label), portions);
  }
  return groups;
}
