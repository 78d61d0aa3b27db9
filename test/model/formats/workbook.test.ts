import * as SheetJS from '@e965/xlsx';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isWorkbook } from '../../../model/formats/workbook/workbook.js';
import { fileOf } from './files.js';
import {
  biff5,
  biffRecord,
  compoundFile,
  fixture,
  odsOf,
  rowsOf,
  sheetsOf,
  windows1251,
  xlsb,
  xlsxOf,
  xlsxParts,
  zipOf,
} from './workbook-samples.js';

afterEach(() => vi.unstubAllEnvs());

const cellOf = async (cell, options = {}) =>
  (await rowsOf(xlsxOf(`<row>${cell}</row>`, options)))[0]?.[0] ?? '';
const numberIn = (format, value, flags = '') => cellOf(`<c s="1"><v>${value}</v></c>`, { format, flags });

// Kyiv's clocks skip 03:30 on 29 March, and show it twice on 25 October.
const SAMPLE = [
  {
    name: 'Вагони',
    isHidden: false,
    rows: [
      ['Поїзд & Їжак', '', 'two\nlines'],
      ['0006', '2.15', '007'],
      ['0.3', '#DIV/0!', '#N/A'],
      ['true', '', 'Одеса'],
      ['2026-03-29 03:30', '2026-12-20 00:00', '2026-10-25 03:30:15'],
      ['06:05', '24:00', '30:00:00'],
    ],
    merges: [{ top: 0, left: 0, bottom: 0, right: 1 }],
    hiddenRows: [2],
  },
  {
    name: 'Вчора',
    isHidden: true,
    rows: [
      ['', ''],
      ['', 'Львів'],
    ],
    merges: [],
    hiddenRows: [],
  },
];

describe.each(['UTC', 'Europe/Kyiv', 'America/Los_Angeles', 'Pacific/Kiritimati'])('in %s', (zone) => {
  test.each(['xlsx', 'xls', 'ods', 'xlsb'])(
    'an %s file gives its cells, merges and what is hidden',
    async (type) => {
      vi.stubEnv('TZ', zone);
      expect(new Date(2026, 0).getTimezoneOffset() === 0).toBe(zone === 'UTC');
      expect(await sheetsOf(type === 'xlsb' ? xlsb() : fixture(`libreoffice.${type}`))).toEqual(SAMPLE);
    },
  );

  test('so does Excel 2003 XML, in which LibreOffice saves no zeros format and no hidden sheet', async () => {
    vi.stubEnv('TZ', zone);
    const [sheet] = await sheetsOf(fixture('libreoffice.xml'));
    expect(sheet).toEqual({ ...SAMPLE[0], rows: SAMPLE[0].rows.with(1, ['6', '2.15', '007']) });
  });

  test.each([
    ['2026-03-29T03:30:00', '2026-03-29 03:30'],
    ['2026-10-25T03:30:00.000Z', '2026-10-25 03:30'],
    ['2026-12-20T23:59:59.9', '2026-12-21 00:00'],
    ['2026-12-20', '2026-12-20 00:00'],
    ['06:05:00', '06:05'],
    ['T06:05:07Z', '06:05:07'],
    ['1899-12-30T06:05:00', '06:05'],
    ['1899-12-31T06:05:00', '06:05'],
    ['PT30H', '30:00:00'],
    ['2026-02-30', '2026-02-30'],
  ])('the ISO cell %s is %s', async (iso, text) => {
    vi.stubEnv('TZ', zone);
    expect(await cellOf(`<c t="d"><v>${iso}</v></c>`)).toBe(text);
  });
});

test.each([
  ['General', 0.1 + 0.2, '0.3'],
  ['0', 2.15, '2.15'],
  ['0%', 0.125, '0.125'],
  ['0.00E+00', 1e-7, '0.0000001'],
  ['General', 1234567890123456, '1234567890123456'],
  ['[Red]#,##0.0 "days"\\ \\m', 1234.56, '1234.56'],
  ['0000', 6, '0006'],
  ['0000', 6.5, '6.5'],
  ['00.0', 6, '6'],
  ['[$-422]d mmmm yyyy', 46376, '2026-12-20 00:00'],
  ['hh:mm', 0.270833333, '06:30'],
  ['[h]', 1.25, '30:00:00'],
  ['[h]:mm', -0.25, '-06:00'],
  ['dd.mm.yyyy', 74000019, '74000019'],
  [44, 46376, '46376'],
])('in the format %s, %s is %s', async (format, value, text) =>
  expect(await numberIn(format, value)).toBe(text),
);

test('every built-in format of dates and times is known', async () => {
  for (const [first, last] of [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
  ])
    for (let id = first; id <= last; id++) expect(await numberIn(id, 46376.25)).toBe('2026-12-20 06:00');
});

test.each(['1', 'true'])('date1904="%s" moves dates but not times', async (flag) => {
  expect(await numberIn(22, 44914.25, `date1904="${flag}"`)).toBe('2026-12-20 06:00');
  expect(await numberIn(20, 0.25, `date1904="${flag}"`)).toBe('06:00');
});

test.each(['biff8', 'xlsb', 'xlsm'] as const)(
  '%s has the 1904 flag too, and may be large',
  async (bookType) => {
    const rows = Array.from({ length: 3000 }, (_, at) => [
      { t: 'n', v: 44914, z: 'd-mmm-yy' },
      `Вагон ${at}`,
    ]);
    const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet(rows));
    book.Workbook = { WBProps: { date1904: true } };
    const read = await rowsOf(SheetJS.write(book, { bookType, type: 'buffer' }));
    expect(read).toEqual(rows.map(([, text]) => ['2026-12-20 00:00', text]));
  },
);

test.each([
  ['<c t="b"><v>0</v></c>', 'false'],
  ['<c t="e"><f>A9</f><v>#REF!</v></c>', '#REF!'],
  ['<c t="e"><v>#SPILL!</v></c>', '#SPILL!'],
  ['<c><f>1+1</f></c>', '#UNCALCULATED!'],
  ['<c t="n"><f t="shared" si="0"/><v/></c>', '#UNCALCULATED!'],
  ['<c t="str"><f>A9</f></c>', '#UNCALCULATED!'],
  ['<c t="str"><f>""</f><v></v></c>', ''],
  ['<c t="str"><f>A9</f><v>&#1071; &amp;lt;</v></c>', 'Я &lt;'],
  ['<c><v>2,5</v></c>', '2,5'],
  ['<c t="inlineStr"><is><t xml:space="preserve"> і\u0308 </t></is></c>', 'ї'],
  ['<c t="inlineStr"><is><t><![CDATA[a<b]]></t></is></c>', 'a<b'],
  ['<c t="inlineStr"><is><r><t>Оде</t></r><r><rPr><b/></rPr><t>са</t></r></is></c>', 'Одеса'],
  ['<c t="s"><v>3</v></c>', 'Львів'],
])('the cell %s is "%s"', async (cell, text) => {
  const strings = '<si/><si><t/></si><si></si><si><r><t>Ль</t></r><r><t>вів</t></r></si>';
  expect(await cellOf(cell, { strings })).toBe(text);
});

test('cells are placed without addresses, despite a wrong dimension, prefixes and letter case', async () => {
  const rows = `<row/><row hidden="true"><c><v>1</v></c><c/><c\n><v>2</v></c></row><row r="4"><c r='B4'><v>3</v></c><c><v>4</v></c><c s="1"/></row><row r="9" hidden="1"/>`;
  const parts = Object.entries(xlsxParts(rows, { before: '<dimension ref="A1"/>' }));
  const odd = parts.map(([path, xml]) => [path.toUpperCase(), xml.replace(/<(\/?)/g, '<$1x:')]);
  expect(await sheetsOf(zipOf(Object.fromEntries(odd)))).toEqual([
    {
      name: 'A & Я',
      isHidden: false,
      rows: [
        ['', '', ''],
        ['1', '', '2'],
        ['', '', ''],
        ['', '3', '4'],
      ],
      merges: [],
      hiddenRows: [1],
    },
  ]);
});

test.each([
  ['chart-tab/trains', '14:15'],
  ['date-1904/trains', '2026-01-05 14:15'],
  ['iso-date-cell/trains', '2026-01-05 14:15'],
  ['formula-no-value/wagons', '#UNCALCULATED!'],
  ['shared-strings-case/w', 'Одеса'],
])('the workbook %s has one sheet, whose second row ends in %s', async (name, text) => {
  expect((await sheetsOf(fixture(`../real-files/${name}.xlsx`))).map(({ rows }) => rows[1].at(-1))).toEqual([
    text,
  ]);
});

test.each([
  ['that it states', [biffRecord(0x42, 1251)]],
  ['though it states another', [biffRecord(0x42, 1252)]],
  ['though it states none', []],
])('Excel 95 text is read in the code page 1251 %s', async (_, records) => {
  expect(await sheetsOf(biff5(...records))).toMatchObject([
    { name: 'Вагони', rows: [['Поїзд із Києва', '2026-12-20 06:00']] },
  ]);
});

test('the bare records that export scripts write are a workbook', async () => {
  const text = windows1251('Одеса');
  const records = [
    biffRecord(0x809, 0, 0x10, 0, 0),
    biffRecord(0x204, 0, 0, 0, text.length, text),
    biffRecord(0x0a),
  ];
  expect(await rowsOf(Buffer.concat(records))).toEqual([['Одеса']]);
});

test('Excel 2003 XML has indexes, styles, hidden sheets and formulas', async () => {
  const xml = `<?xml version="1.0" encoding="windows-1251"?><ss:Workbook><Styles>
    <Style ss:ID="z"><NumberFormat ss:Format="0000"/></Style><Style ss:ID="f"><NumberFormat ss:Format="Fixed"/></Style></Styles>
    <Worksheet ss:Name="Я"><Table><Column ss:Index="2" ss:StyleID="z"/><Row ss:Index="2">
    <Cell ss:Index="2"><Data ss:Type="Number">6</Data><Comment><ss:Data>note</ss:Data></Comment></Cell>
    <Cell ss:StyleID="f"><Data ss:Type="Number">2.5</Data></Cell><Cell ss:Formula="=1"/>
    <Cell><ss:Data ss:Type="String"><B>a</B>b</ss:Data></Cell><Cell><Data ss:Type="DateTime">1900-01-01T06:00:00.000</Data></Cell>
    </Row></Table><WorksheetOptions><Visible>SheetVeryHidden</Visible></WorksheetOptions></Worksheet></ss:Workbook>`;
  const [{ name, isHidden, rows }] = await sheetsOf(windows1251(xml));
  expect([name, isHidden, rows[1]]).toEqual([
    'Я',
    true,
    ['', '0006', '2.5', '#UNCALCULATED!', 'ab', '30:00:00'],
  ]);
});

describe('a web page', () => {
  const page = (head = '') => `<html><head>${head}<style>td { color: red }</style></head><body><TABLE>
    <tr><th rowspan=2>Поїзд<th COLSPAN="2">Маса&nbsp;брутто
    <tr style="display: none"><td>007<td><b>2</b>.1
    <tr><td>02.03.2026</td><td>1/2</td><td> &#1071; &lt;
      &laquo;<br>b </td><td>&nbsp;</td></tr></TABLE><table hidden><tr><td>TRUE</table></body></html>`;

  test.each([
    ['UTF-8', Buffer.from(page())],
    ['UTF-8 that claims to be 1251', Buffer.from(`\uFEFF${page('<meta charset="windows-1251">')}`)],
    ['UTF-16', Buffer.from(`\uFEFF${page()}`, 'utf16le')],
    ['UTF-16 with no mark', Buffer.from(page(), 'utf16le').swap16()],
    ['1251', windows1251(page())],
    [
      'declared 1251',
      windows1251(page('<meta http-equiv=Content-Type content="text/html; charset=windows-1251">')),
    ],
  ])('in %s keeps its text as written', async (_, bytes) => {
    expect(await sheetsOf(bytes, 'w.csv')).toEqual([
      {
        name: 'Table 1',
        isHidden: false,
        rows: [
          ['Поїзд', 'Маса брутто', ''],
          ['', '007', '2.1'],
          ['02.03.2026', '1/2', 'Я < «\nb'],
        ],
        merges: [
          { top: 0, left: 0, bottom: 1, right: 0 },
          { top: 0, left: 1, bottom: 0, right: 2 },
        ],
        hiddenRows: [1],
      },
      { name: 'Table 2', isHidden: true, rows: [['TRUE']], merges: [], hiddenRows: [] },
    ]);
  });

  test('from LibreOffice is read without its comments', async () => {
    expect((await rowsOf(fixture('libreoffice.html')))[0]).toEqual(SAMPLE[0].rows[0]);
  });

  test('may have a table within a cell', async () => {
    const sheets = await sheetsOf('<table><tr><td><table><tr><td>a</table><td>b</table>');
    expect(sheets.map(({ rows }) => rows)).toEqual([[['a', 'b']], [['a']]]);
  });
});

test.each([
  ['w.xls', 'train\tblock\n1\tA', false],
  ['w.xlsx', windows1251('Поїзд;Вагон\r\n1;2\r\n\x1A'), false],
  ['w.xls', Buffer.from('\uFEFFПоїзд\tВагон\n', 'utf16le'), false],
  ['w.xls', '<b>,train\n1,2', false],
  ['w.yaml', '<<: {}\nname: <table><td>', false],
  ['w.csv', '<table><tr><td>1</table>', true],
  ['w.xls', 'Wagons<br><table><tr><td>1</table>', true],
  ['w.csv', fixture('libreoffice.xls'), true],
  ['w.csv', fixture('libreoffice.xml'), true],
  ['w', fixture('libreoffice.ods'), true],
  ['w.xlsx', '', true],
  ['w.xlsx', fixture('libreoffice.xlsx').subarray(1), true],
])('a workbook is known by its content: %s, case %#', (name, content, expected) => {
  expect(isWorkbook(fileOf(name, content))).toBe(expected);
});

test.each([
  [
    'an xlsx with a password',
    compoundFile({ EncryptedPackage: Buffer.alloc(99) }),
    'is protected by a password',
  ],
  ['an xls with a password', biff5(biffRecord(0x2f, 0, 0)), 'is protected by a password'],
  [
    'an ods with a password',
    zipOf({ 'META-INF/manifest.xml': '<manifest:encryption-data/>' }),
    'is protected by a password',
  ],
  ['a Word file', compoundFile({ WordDocument: Buffer.alloc(99) }), 'is not an Excel workbook'],
  ['half an xls', fixture('libreoffice.xls').subarray(0, 4000), 'is cut off'],
  ['half a table', '<table><tr><td>1</td></tr>', 'is cut off'],
  ['a page with no table', '<html><body>Log in</body></html>', 'is a web page with no table'],
  ['a sheet that fails to parse', xlsxOf('<row><c t="s"><v>7</v></c></row>'), 'is not an Excel workbook'],
])('%s is refused with advice', async (_, content, message) => {
  await expect(sheetsOf(content)).rejects.toThrow(new RegExp(`^w\\.xls: ${message}.*; .*save it.*$`));
});

describe('what is vast costs nothing', () => {
  const cell = (attributes = '') =>
    `<table:table-cell office:value-type="float" office:value="1" ${attributes}/>`;
  const row = (count, cells) =>
    `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;
  const across = (count) => `table:number-columns-repeated="${count}"`;

  test('a merge is clipped, and a link and a far empty cell are ignored', async () => {
    const after =
      '<mergeCells><mergeCell ref="B1:XFD1048576"/></mergeCells><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
    const rows =
      '<row><c><v>1</v></c><c><v>2</v></c><c><v>9</v></c></row><row><c><v>3</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>';
    expect(await sheetsOf(xlsxOf(rows, { after }))).toMatchObject([
      {
        rows: [
          ['1', '2'],
          ['3', ''],
        ],
        merges: [{ top: 0, left: 1, bottom: 1, right: 1 }],
      },
    ]);
    expect(await rowsOf('<table><tr><td rowspan=999999999 colspan=999999999>a</table>')).toEqual([['a']]);
  });

  test('ODS repeats are spelt out only where they hold data', async () => {
    const empty = `<table:table-cell ${across(1e9)}/>`;
    expect(await rowsOf(odsOf(row(2, cell(across(2)) + empty) + row(1e9, empty)))).toEqual([
      ['1', '1'],
      ['1', '1'],
    ]);
    await expect(sheetsOf(odsOf(row(1e9, cell())))).rejects.toThrow('spans more than 50,000,000 cells');
    await expect(sheetsOf(odsOf(row(1, cell(across(1e9)))))).rejects.toThrow('spans more than 50,000,000');
  });

  test('a stray cell that would widen thousands of rows is refused', async () => {
    const rows = `<row><c r="XFD1"><v>1</v></c></row>${'<row><c><v>1</v></c></row>'.repeat(3000)}`;
    await expect(sheetsOf(xlsxOf(rows))).rejects.toThrow('nearly all empty or repeated; delete the stray');
  });
});
