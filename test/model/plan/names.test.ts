import { expect, test } from 'vitest';
import { parsePlan } from '../../../model/formats/plan-file.js';
import { complaintsOf } from '../../../model/formats/text/source.js';
import { smallYard } from '../../support/small-yard.js';
import { fileOf } from '../formats/files.js';

const model = smallYard({
  trains: [
    ['7A', '01:00', 'AABB'],
    ['7A/2', 'day 2 01:00', 'AABB'],
  ],
});

async function read(name, text) {
  const notes = [];
  const { plan } = await parsePlan(fileOf(name, text), (note) => notes.push(note), model);
  return { plan, notes };
}

const errorsIn = (name, text) => read(name, text).then(() => [], complaintsOf);
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

const TABLE = `time,operation,train,track,engine,from,to,service
01:00,receive,7A,R1
01:30,hump,7A,,H1,,A: S1; B: S2 (1) + S3
02:00,pull,F1,D1,P1,S1,,A
03:00,depart,F1`;

test('names may be in any letter case and in look-alike letters', async () => {
  const typed = TABLE.toLowerCase().replace('pull,f1', 'pull,F1').replace('7a', '7А').replace('h1', 'Н1');
  const { plan, notes } = await read('p.csv', typed);
  expect({ plan, notes: [] }).toEqual(await read('p.csv', TABLE));
  expect(notes).toContain(
    'p.csv, row 3, column engine: read "Н1" as "H1", which differs only in Latin and Cyrillic letters that look alike',
  );
});

test('two spellings of one block in one operation are refused', async () => {
  expect(await errorsIn('p.csv', TABLE.replace('B:', 'a:'))).toEqual(matching(/row 3.*no block "a"/));
});

test('every fault is listed at once and in order, and none twice', async () => {
  const table = `time,operation,train,track,from
soon,receive,8,R9
01:30,humpp,7A
02:00,pull,F1,D9,S1 (
02:10,pul,F2,D1,S2
03:00,depart,F1
03:10,depart,F2
03:20,depart,F3`;
  expect(await errorsIn('p.csv', table)).toEqual(
    matching(
      /row 2, column time/,
      /row 2, column train: there is no inbound train "8"/,
      /row 3, column operation/,
      /row 4, column from: must be tracks/,
      /row 4, column track: there is no departure track "D9"/,
      /row 5, column operation/,
      /row 8, column train: .*"F3"/,
    ),
  );
});

test('an unknown key in YAML does not hide a wrong name', async () => {
  const yaml = 'version: 1\noperations:\n  - { at: 01:00, do: receive, train: 9, trak: R1 }\n  - 5';
  expect(await errorsIn('p.yaml', yaml)).toEqual(
    matching(/did you mean track/, /line 3.*no inbound train "9"/, /line 4/),
  );
});

test("a bare number on a later day is pointed out, unless that day's train is planned too", async () => {
  const late = 'time,operation,train\nday 2 01:05,receive,7A';
  expect((await read('p.csv', late)).notes).toEqual(
    matching(/row 2.*for the one at day 2 01:00, write 7A\/2/),
  );
  expect((await read('p.csv', `${late}\nday 2 01:10,receive,7A/2`)).notes).toEqual([]);
});
