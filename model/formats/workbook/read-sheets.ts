import { strFromU8 } from 'fflate';
import type { InputFile } from '../text/source.js';
import { workbookStream } from './compound-file.js';
import { containerOf } from './container.js';
import { readExcelXml } from './excel-xml.js';
import { FAULTS, refuse } from './faults.js';
import { readHtml } from './html.js';
import { markupText } from './markup-text.js';
import { readOds } from './ods.js';
import { SheetCollector } from './sheet-collector.js';
import type { Sheet } from './sheet.js';
import { readXls } from './xls.js';
import { readXlsx } from './xlsx.js';
import { unzipped, type Parts } from './zip.js';

async function readZipped(parts: Parts, sheets: SheetCollector): Promise<void> {
  const manifest = parts.get('meta-inf/manifest.xml');
  if (manifest && strFromU8(manifest).includes('encryption-data')) refuse(FAULTS.locked);
  const [content, styles] = [parts.get('content.xml'), parts.get('styles.xml')];
  if (!content) return readXlsx(parts, sheets);
  if (!styles && manifest && strFromU8(manifest).includes('"styles.xml"')) refuse(FAULTS.damaged);
  return readOds(strFromU8(content), styles && strFromU8(styles), sheets);
}

/**
 * SheetJS reads Excel's own formats. Its readers of ODS, HTML and Excel 2003 XML miss what is hidden,
 * and its ODS reader spells out every repeated cell, so those three go through htmlparser2.
 */
async function collect(file: InputFile, sheets: SheetCollector): Promise<void> {
  switch (containerOf(file)) {
    case 'zip':
      return readZipped(unzipped(file.bytes), sheets);
    case 'compound':
      return readXls(file.name, workbookStream(file.bytes), sheets);
    case 'biff':
      return readXls(file.name, file.bytes, sheets);
    case 'excelXml':
      return readExcelXml(markupText(file), sheets);
    case 'flatOds':
      return readOds(markupText(file), undefined, sheets);
    case 'html':
      return readHtml(markupText(file), sheets);
    default:
      return refuse(FAULTS.damaged);
  }
}

export async function readSheets(file: InputFile): Promise<Sheet[]> {
  const sheets = new SheetCollector();
  await collect(file, sheets);
  return sheets.finish();
}
