import { uncalculated } from './cell-text.js';
import { FAULTS, refuse } from './faults.js';
import { excelIsoText } from './moment-text.js';

const CELL = /<c(\s[^<>]*?)?(?:\/>|>(.*?)(?:<\/c\s*>|(?=<c[\s/>]|$)()))/gs;
const ADDRESS = /\sr\s*=\s*["']([^"']*)/;
const TYPE = /\st\s*=\s*["'](\w*)/;
const STYLE = /\ss\s*=\s*["'](\d*)/;
const VALUE = /<v(?:\s[^<>]*?)?(?:\/>|>([^<]*)<\/v\s*>)/;
const FORMULA = /<f[\s/>]/;

/** The type and content of a cell, with all that SheetJS would misread turned into plain text. */
function tidyValue(type: string, content: string, epochMs: number): readonly [string, string] {
  if (type === 'inlineStr' && content.includes('<is')) return [type, content.slice(content.indexOf('<is'))];
  const asText = (text: string): [string, string] => ['inlineStr', `<is><t>${text}</t></is>`];
  const [element, written = ''] = VALUE.exec(content) ?? [];
  const value = written.trim();
  // Only a formula of type str can have the empty string as its result.
  if (!value)
    return FORMULA.test(content) && !(element && type === 'str') ? asText(uncalculated()) : ['n', ''];
  if (type === 'd') return asText(excelIsoText(value, epochMs));
  const isNative = type === 's' || type === 'b' || (type === 'n' && !Number.isNaN(Number(value)));
  return isNative ? [type, `<v>${value}</v>`] : asText(value);
}

function tidyCell(attributes: string, content: string, epochMs: number): string {
  const address = ADDRESS.exec(attributes)?.[1].toUpperCase();
  if (address !== undefined && !/^[A-Z]{1,3}[1-9]\d{0,7}$/.test(address)) refuse(FAULTS.damaged);
  const [type, value] = tidyValue(TYPE.exec(attributes)?.[1] || 'n', content, epochMs);
  const place = address ? ` r="${address}"` : '';
  return `<c${place} s="${STYLE.exec(attributes)?.[1] ?? 0}" t="${type}">${value}</c>`;
}

/**
 * The cells and merges of a sheet, in the one spelling in which SheetJS reads them all.
 * The rest is left out: SheetJS would make a cell for each place under a hyperlink, however vast.
 */
export function tidySheet(xml: string, epochMs: number): string {
  const [start, end] = [xml.search(/<sheetData[\s/>]/), xml.search(/<\/sheetData\s*>|<sheetData\s*\/>/)];
  if (end < start || (start < 0 && /<row[\s>]/.test(xml))) refuse(FAULTS.damaged);
  const rows = xml
    .slice(Math.max(start, 0), Math.max(end, 0))
    .replace(/^<[^>]*>/, '')
    .replace(/<row(\s[^<>]*?)?\/>/g, '<row$1></row>')
    .replace(CELL, (_, attributes = '', content = '', unclosed) =>
      unclosed === undefined ? tidyCell(attributes, content, epochMs) : refuse(FAULTS.damaged),
    );
  const merges = [...xml.matchAll(/<mergeCell\s[^<>]*?\bref\s*=\s*["']([^"']*)/g)].map(
    ([, range]) => `<mergeCell ref="${range}"/>`,
  );
  return `<worksheet><sheetData>${rows}</sheetData><mergeCells>${merges.join('')}</mergeCells></worksheet>`;
}
