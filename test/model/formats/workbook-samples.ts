import { readFileSync } from 'node:fs';
import * as SheetJS from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { readWorkbook } from '../../../model/formats/workbook/workbook.js';

export const fixture = (name) => readFileSync(new URL(`../../fixtures/workbooks/${name}`, import.meta.url));
export const sheetsOf = (content, name = 'w.xls') => readWorkbook({ name, bytes: Buffer.from(content) });
export const rowsOf = async (content) => (await sheetsOf(content))[0].rows;

export const zipOf = (texts) =>
  zipSync(Object.fromEntries(Object.entries<string>(texts).map(([path, text]) => [path, strToU8(text)])));

export const windows1251 = (text) => {
  const letters = new TextDecoder('windows-1251').decode(Uint8Array.from({ length: 256 }, (_, at) => at));
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
};

const links = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(
      ([kind, target]) =>
        `<Relationship Id="${kind}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${kind}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

/** The parts of a workbook of one sheet. A cell with `s="1"` has `format`, which is a code or a built-in id. */
export function xlsxParts(
  rows,
  { format = 0 as string | number, before = '', after = '', flags = '', strings = '' } = {},
) {
  const isCode = typeof format === 'string';
  const code = isCode ? `<numFmts><numFmt numFmtId="164" formatCode='${format}'/></numFmts>` : '';
  return {
    '_rels/.rels': links({ officeDocument: 'xl/workbook.xml' }),
    'xl/_rels/workbook.xml.rels': links({
      worksheet: '/xl/sheet.xml',
      styles: 'styles.xml',
      sharedStrings: 'strings.xml',
    }),
    'xl/workbook.xml': `<workbook><workbookPr ${flags}/><sheets><sheet name="A &amp; Я" r:id="worksheet"/></sheets></workbook>`,
    'xl/styles.xml': `<styleSheet>${code}<cellXfs><xf numFmtId="0"/><xf numFmtId="${isCode ? 164 : format}"/></cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/sheet.xml': `<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
  };
}

export const xlsxOf = (rows, options = {}) => zipOf(xlsxParts(rows, options));

export const odsOf = (rows) =>
  zipOf({
    'content.xml': `<office:document-content><office:body><office:spreadsheet><table:table table:name="A">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
  });

export function biffRecord(type, ...fields) {
  const body = Buffer.concat(
    fields.map((field) => (typeof field === 'number' ? Buffer.from([field, field >> 8]) : field)),
  );
  return Buffer.concat([Buffer.from([type, type >> 8, body.length, body.length >> 8]), body]);
}

export function compoundFile(streams) {
  const file = SheetJS.CFB.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) SheetJS.CFB.utils.cfb_add(file, name, bytes);
  return Buffer.from(SheetJS.CFB.write(file, { type: 'buffer' }));
}

/** An Excel 95 workbook in Windows-1251, with a date in a built-in format that differs by country. */
export function biff5(...firstRecords) {
  const [name, text] = [windows1251('Вагони'), windows1251('Поїзд із Києва')];
  const head = (sheetAt) =>
    Buffer.concat([
      biffRecord(0x809, 0x500, 0x05, 0, 0),
      ...firstRecords,
      ...[0, 31].map((format) => biffRecord(0xe0, 0, format, Buffer.alloc(12))),
      biffRecord(0x85, sheetAt, 0, 0, Buffer.from([name.length]), name),
      biffRecord(0x0a),
    ]);
  const sheet = [
    biffRecord(0x809, 0x500, 0x10, 0, 0),
    biffRecord(0x204, 0, 0, 0, text.length, text),
    biffRecord(0x203, 0, 1, 1, Buffer.from(Float64Array.of(46376.25).buffer)),
    biffRecord(0x0a),
  ];
  return compoundFile({ Book: Buffer.concat([head(head(0).length), ...sheet]) });
}

/** LibreOffice cannot write xlsb, so SheetJS converts its xlsx. */
export function xlsb() {
  const book = SheetJS.read(fixture('libreoffice.xlsx'), { cellStyles: true, cellFormula: false });
  return SheetJS.write(book, { bookType: 'xlsb', type: 'buffer', bookSST: true });
}
