import { describe, expect, test } from 'vitest';
import { scenarioFiles } from '../../../model/formats/write-scenario.js';
import { setLanguage } from '../../../model/base/language/language.js';
import { verdictOf } from '../../../model/scenario/verdict.js';
import { load, loadWagons, TRAIN } from './exports.js';
import { readFolder } from './files.js';

const withColumn = (heading, [first, second], keys = '') =>
  loadWagons([`train;block;${heading}`, `2101;A;${first}`, `2101;A;${second}`], keys);

describe('a column that is not read', () => {
  test.each([
    ['Ознака НВ', ['', '3'], 'hazard'],
    ['hazmatFlag', ['Y', 'N'], 'hazard'],
    ['Gefahrgutklasse', ['3', ''], 'hazard'],
    ['Аварійна картка', ['305', ''], 'hazard'],
    ['Клас небезпекі', ['3', ''], 'hazard'],
    ['Особые отметки', ['9', '0'], 'hazard'],
    ['Код прикриття', ['3/3-1-1-1', ''], 'hazard'],
    ['Примітка', ['', 'ВМ, охорона'], 'hazard'],
    ['Вантаж', ['щебінь', 'Бензин А-95'], 'hazard'],
    ['F17', ['2.1', '3'], 'hazard'],
    ['', ['UN 1017', ''], 'hazard'],
    ['Загальна вага за накладною', ['80', '82'], 'mass'],
    ['Maca факт.', ['80', '82'], 'mass'],
    ['poids_total', ['80', '82'], 'mass'],
    ['Вес брутто', ['80000', '82000'], 'mass'],
    ['Длина по автосцепкам', ['14', '19.6'], 'length'],
    ['LenOverBuffers', ['14', '19.6'], 'length'],
    ['Ваг. у групі, шт', ['12', '3'], 'count'],
    ['n_wagons', ['12', '3'], 'count'],
    ['Черговість', ['2', '1'], 'order'],
    ['№', ['2', '1'], 'order'],
    ['№ п/п', ['1', '1'], 'order'],
    ['Класифікаційний шифр', ['3012', ''], 'hazard'],
    ['KOD_PRIKR', ['6', '0'], 'hazard'],
    ['Remarks', ['', 'do not hump'], 'hazard'],
    ['Cargo', ['coal', 'diesel fuel'], 'hazard'],
    ['Вага вантажу на станції відправлення', ['68', '70'], 'mass'],
    ['Вага', ['4400', '4400'], 'mass'],
    ['Груз', ['68', '70'], 'mass'],
    ['Дов- жина по осі автозчепів', ['14', '19.6'], 'length'],
    ['Умовні вагони', ['1', '1,4'], 'length'],
    ['Кол-во вагонов на станцию', ['12', '3'], 'count'],
    ['quantity', ['65', '60'], 'count'],
    ['№ вагона в составі', ['2', '1'], 'order'],
    ['outbond', ['3001', ''], 'misspelling'],
  ])('leaves the plan unconfirmed, as %j with %j', async (heading, cells, subject) => {
    expect((await withColumn(heading, cells)).run()).toMatchObject({
      violations: [],
      verdict: 'unconfirmed',
      unread: [{ place: 'w.csv', heading: heading || 'column 3', subject }],
    });
    const ignored = await withColumn(
      heading,
      cells,
      `ignoreColumns: [${JSON.stringify(heading || 'column 3')}]`,
    );
    expect(ignored.run()).toMatchObject({ verdict: 'holds', unread: [] });
  });

  test('is ignored quietly otherwise, even among a hundred', async () => {
    // prettier-ignore
    const harmless = [
      'account', 'country', 'discount', 'border_station', 'order_id', 'tariff_class', 'classification', 'network',
      'unit', 'seal_count', 'arrival_cargo_name', 'repair_condition_name', 'Вагоновласник', 'Вантажопідйомність',
      'Тариф', 'Клас тарифу', 'Довжина маршруту', 'Кількість пломб', 'Масив', 'Код вантажу', 'Одержувач', '№',
      'Вантажопідйомність, т', 'Brake weight', 'Net amount', 'Кількість ЗПП', 'Позиція ЄТСНВ', 'Путь',
    ];
    const headings = [...harmless, ...Array.from({ length: 100 }, (_, at) => `field_${at}`)];
    const { run, notices } = await withColumn(
      headings.join(';'),
      ['11', '12'].map((cell) => headings.map(() => cell).join(';')),
    );
    expect(notices).toEqual([]);
    expect(run()).toMatchObject({ verdict: 'holds', unread: [] });
  });

  test.each([
    ['Простій', ['1.5', '2.1']],
    ['Місце навантаження', ['Цех 5', 'Цех 6']],
    ['Власник', ['Дизельний завод', 'Бутанівка']],
    ['Примітка', ['не небезпечний', 'non-hazardous']],
    ['Час розпуску', ['10:20', '10:25']],
    ['Hazmat', ['N', 'N']],
  ])('is no alarm as %j with %j', async (heading, cells) => {
    expect((await withColumn(heading, cells)).run().unread).toEqual([]);
  });

  test('may show danger beside a cover code that shows none', async () => {
    expect((await loadWagons(['train;block;cover_code;note', '2101;A;2;хлор'])).run().verdict).toBe(
      'unconfirmed',
    );
  });

  test('may be a tare beside a mass that could be the load', async () => {
    const files = { 'w.csv': 'train;block;Маса;Тара\n2101;A;65;24\n2101;A;23;23,5' };
    const { wagons, run } = await load(`${TRAIN}wagons: w.csv`, files);
    expect([wagons[0].massT, run().verdict]).toEqual([65, 'unconfirmed']);
    const mapped = await load(TRAIN + /wagons: .*/.exec(run().unread[0].mend)[0], files);
    expect([mapped.wagons[0].massT, mapped.run().verdict]).toEqual([89, 'holds']);
  });

  test('may be a count beside wagon numbers, or a length of something else', async () => {
    const { wagons, run } = await loadWagons([
      'train;block;wagon;count;Контейнер',
      ';;;;довжина',
      '2101;A;64000011;3;6',
      '2101;A;64000029;7;12',
    ]);
    expect(wagons).toMatchObject([{ lengthCm: 1392 }, { lengthCm: 1392 }]);
    expect(run().unread).toMatchObject([{ heading: 'count' }]);
  });

  test('does not matter while it is empty', async () => {
    expect((await withColumn('Ознака НВ', ['0', 'NULL'])).run().verdict).toBe('holds');
  });

  test('may be the twin of one that is read, or stand in the table of trains', async () => {
    const twin = await loadWagons(['train;block;Клас небезпеки;Клас', '2101;A;;2.3']);
    expect(twin.run().unread).toMatchObject([{ heading: 'Клас', column: 'hazard_class' }]);
    const { run } = await load('trains: t.csv\nwagons: [{ train: 1, block: A }]', {
      't.csv': 'train;arrival;ВМ\n1;09:00;так',
    });
    expect(run().unread).toMatchObject([{ table: 'trains', heading: 'ВМ', subject: 'hazard' }]);
  });

  test('is mended by just what its message says', async () => {
    const files = { 'w.csv': 'train;block;Ознака НВ\n2101;A;3' };
    const [{ mend }] = (await load(`${TRAIN}wagons: w.csv`, files)).run().unread;
    const mapped = await load(TRAIN + /wagons: .* \} \}/.exec(mend)[0], files);
    expect([mapped.wagons[0].hazardClass, mapped.run().verdict]).toEqual(['3', 'holds']);
    expect(
      (await load(`${TRAIN}wagons: w.csv\n${/ignoreColumns: .*/.exec(mend)}`, files)).run().verdict,
    ).toBe('holds');
  });

  test('stays with a scenario that is saved, until its table is replaced', async () => {
    const source = await withColumn('Ознака НВ', ['', '3']);
    for (const files of [scenarioFiles(source.scenario, source), scenarioFiles(source.scenario)]) {
      expect(verdictOf((await readFolder(files)).scenario, []).verdict).toBe('unconfirmed');
      const variant = 'extends: base.yaml\nwagons: [{ train: 2101, block: A }]';
      const { scenario } = await readFolder({
        ...files,
        'base.yaml': files['scenario.yaml'],
        'scenario.yaml': variant,
      });
      expect(verdictOf(scenario, []).verdict).toBe('holds');
    }
  });
});

test('a verdict counts what it assumed, in either language', async () => {
  const { scenario, run } = await loadWagons([
    'train;block;wagon;type;mass_t;net_t;length_m;hazard_class;cover_code',
    '2101;A;;flat;80;;14;;',
    '2101;A;64000011;;;60;14;;6',
    '2101;A;;;;;14;2.1;5',
    '2101;A;;;;;;1;',
  ]);
  expect(run().assumptions.map(({ message }) => message)).toEqual([
    'mass assumed for 2 wagons',
    'tare assumed for 1 wagon',
    'length assumed for 1 wagon',
    'type assumed for 1 wagon',
    'gas taken to be in tanks for 1 wagon of unknown type',
    'class taken from the cover code for 1 wagon',
    'class 1 taken for explosives in 1 wagon without that mark',
  ]);
  setLanguage('uk');
  const [mass, tare] = verdictOf(scenario, []).assumptions;
  setLanguage('en');
  expect([mass.message, tare.message]).toEqual([
    expect.stringMatching(/для 2 вагонів$/),
    expect.stringMatching(/для 1 вагона$/),
  ]);
  expect(
    (await loadWagons(['train;block;type;mass_t;length_m', '2101;A;flat;80;14'])).run().assumptions,
  ).toEqual([]);
});
