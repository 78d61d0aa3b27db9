import { strToU8 } from 'fflate';
import { EPOCH_1900_MS } from '../../base/written-time.js';
import { decoded } from '../text/decode.js';
import { knownFormatId } from './cell-text.js';
import { EPOCH_1904_MS } from './moment-text.js';
import { tidySheet } from './xlsx-sheet.js';
import { checkWhole, isTrue, walkXml, type Attributes } from './xml.js';

/** Checks each kind of part, and leaves of it what SheetJS reads rightly. */
export interface PartTidier {
  readonly workbook: Uint8Array;
  worksheet(part: Uint8Array): Uint8Array;
  styles(part: Uint8Array): Uint8Array;
  strings(part: Uint8Array): Uint8Array;
}

export function xmlText(part: Uint8Array): string {
  return decoded(part, part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8');
}

/** Checked to be whole, and without comments and the namespace prefixes of tags. */
function plainXml(part: Uint8Array): string {
  const xml = xmlText(part);
  checkWhole(xml);
  return xml
    .replace(/<!--.*?(?:-->|$)|<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, text = '') => escaped(text))
    .replace(/(<\/?)[\w.-]+:/g, '$1');
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** With no fill to look up, SheetJS throws and catches an error at every cell, which takes ten times as long. */
const NO_FILL = '<fills><fill><patternFill patternType="none"/></fill></fills>';

function tidyStyles(part: Uint8Array): Uint8Array {
  const formats = new Map<number, string>();
  const cellFormatIds: number[] = [];
  let section = '';
  const open = (tag: string, { numFmtId = '0', formatCode = '' }: Attributes): void => {
    if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(tag)) section = tag;
    else if (tag === 'numFmt' && section === 'numFmts') formats.set(Number(numFmtId), formatCode);
    else if (tag === 'xf' && section === 'cellXfs') cellFormatIds.push(Number(numFmtId));
  };
  walkXml(xmlText(part), { open });
  const codes = [...formats].map(([id, code]) => `<numFmt numFmtId="${id}" formatCode="${escaped(code)}"/>`);
  const cells = cellFormatIds.map((id) => `<xf numFmtId="${knownFormatId(id, formats)}"/>`);
  return strToU8(
    `<styleSheet><numFmts>${codes.join('')}</numFmts>${NO_FILL}<cellXfs>${cells.join('')}</cellXfs></styleSheet>`,
  );
}

/** SheetJS skips an `<si/>`, and so gives every later cell its neighbour's text. */
function tidyStrings(part: Uint8Array): Uint8Array {
  return strToU8(plainXml(part).replace(/<si\s*(?:\/>|>\s*<\/si>)/g, '<si><t></t></si>'));
}

export function xmlParts(workbook: Uint8Array): PartTidier {
  const tabs: string[] = [];
  let is1904 = false;
  walkXml(xmlText(workbook), {
    open(tag, { name = '', state = 'visible', id = '', date1904 }) {
      if (tag === 'workbookPr') is1904 ||= isTrue(date1904);
      if (tag === 'sheet') tabs.push(`<sheet name="${escaped(name)}" state="${state}" r:id="${id}"/>`);
    },
  });
  return {
    workbook: strToU8(
      `<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><workbookPr date1904="${is1904}"/><sheets>${tabs.join('')}</sheets></workbook>`,
    ),
    worksheet: (part) => strToU8(tidySheet(plainXml(part), is1904 ? EPOCH_1904_MS : EPOCH_1900_MS)),
    styles: tidyStyles,
    strings: tidyStrings,
  };
}
