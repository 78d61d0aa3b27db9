import { strToU8, zipSync } from 'fflate';
import { FAULTS, refuse } from './faults.js';
import { partAt, relationshipsOf } from './relationships.js';
import type { SheetCollector } from './sheet-collector.js';
import { collectBook, parseBook } from './sheetjs.js';
import { binaryParts } from './xlsb-parts.js';
import { xmlParts } from './xlsx-parts.js';
import type { Parts } from './zip.js';

const LINK_TYPE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPES_NAMESPACE = 'http://schemas.openxmlformats.org/package/2006/content-types';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** SheetJS is slow without a part for styles. */
const NO_STYLES = strToU8('<styleSheet/>');
const TABS_WITHOUT_CELLS = /^(chartsheet|dialogsheet|xl(Intl)?Macrosheet)$/;

/**
 * A copy of the workbook with only the parts that bear on cells, each checked to be whole.
 * Thus SheetJS can neither trip over a drawing or a comment nor guess at a part that is missing.
 */
function barePackage(parts: Parts): Uint8Array {
  const { path } =
    relationshipsOf(parts, '').find(({ kind }) => kind === 'officeDocument') ?? refuse(FAULTS.damaged);
  const ending = path.endsWith('.bin') ? 'bin' : 'xml';
  const tidy = (ending === 'bin' ? binaryParts : xmlParts)(partAt(parts, path));
  const files: Record<string, Uint8Array> = {};
  const types: string[] = [];
  const links: string[] = [];
  const addShared = (name: string, type: string, content: Uint8Array): void => {
    files[`xl/${name}.${ending}`] = content;
    types.push(`<Override PartName="/xl/${name}.${ending}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`);
  };
  const addTab = (id: string, kind: string, name: string, content: Uint8Array): void => {
    files[`xl/${name}`] = content;
    links.push(`<Relationship Id="${id}" Type="${LINK_TYPE}/${kind}" Target="${name}"/>`);
  };

  addShared('workbook', 'sheet.main', tidy.workbook);
  for (const [index, { id, kind, path: target }] of relationshipsOf(parts, path).entries()) {
    if (kind === 'worksheet')
      addTab(id, kind, `tab${index}.${ending}`, tidy.worksheet(partAt(parts, target)));
    else if (TABS_WITHOUT_CELLS.test(kind))
      addTab(id, 'chartsheet', `tab${index}.xml`, strToU8('<chartsheet/>'));
    else if (kind === 'styles') addShared(kind, kind, tidy.styles(partAt(parts, target)));
    // Some programs link to strings that they never write. A cell that needs them fails its sheet.
    else if (kind === 'sharedStrings' && parts.has(target))
      addShared(kind, kind, tidy.strings(partAt(parts, target)));
  }
  if (ending === 'xml' && !files['xl/styles.xml']) addShared('styles', 'styles', tidy.styles(NO_STYLES));
  files['[Content_Types].xml'] = strToU8(`<Types xmlns="${TYPES_NAMESPACE}">${types.join('')}</Types>`);
  files[`xl/_rels/workbook.${ending}.rels`] = strToU8(`<Relationships>${links.join('')}</Relationships>`);
  return zipSync(files, { level: 0 });
}

/** Reads .xlsx, .xlsm and .xlsb. */
export async function readXlsx(parts: Parts, sheets: SheetCollector): Promise<void> {
  collectBook(await parseBook(barePackage(parts)), sheets);
}
