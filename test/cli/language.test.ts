import { expect, test } from 'vitest';
import { SMALL_YARD, workspace } from './harness.js';

const FILES = { ...SMALL_YARD, 'early.csv': 'time,operation,train\n00:30,hump,007\n' };

const withoutWords = (result) =>
  JSON.stringify(result, (key, value) => (key === 'message' || key === 'mend' ? undefined : value));

test('--lang changes messages, those from worker threads too, and nothing else in the JSON', async () => {
  const { json } = workspace(FILES);
  const [english, ukrainian] = await Promise.all(
    ['en', 'uk'].map((lang) => json(`validate yard early.csv --runs 2 --workers 1 --lang ${lang}`)),
  );
  expect(english.violations[0].message).toMatch(/^Train 007 can't be humped/);
  for (const { message, mend } of [ukrainian.violations[0], ukrainian.reliability.failures[0]]) {
    expect(message).toMatch(/^Состав поїзда 007 неможливо розпустити/);
    expect(message + mend).not.toMatch(/[a-z]/i);
  }
  expect(withoutWords(ukrainian)).toBe(withoutWords(english));
});

test('a Ukrainian run leaves no English in its report, and writes the same data files', async () => {
  const { run, read } = workspace(FILES);
  await Promise.all(
    ['en', 'uk'].map((lang) => run(`run yard --plan early.csv --out ${lang} --lang ${lang}`)),
  );
  for (const file of ['plan.yaml', 'wagons.csv']) expect(read(`uk/${file}`)).toBe(read(`en/${file}`));
  const report = read('uk/report.html');
  expect(report).toContain('<html lang="uk">');
  const text = report.replace(/<style>.*?<\/style>|<[^>]+>/gs, ' ');
  expect(new Set(text.match(/[a-z]{3,}/gi))).toEqual(new Set(['Small']));
});

test('an unknown language is refused, with the choices', async () => {
  const { status, stderr } = await workspace(FILES).run('run yard --lang fr');
  expect(status).toBe(2);
  expect(stderr).toContain('en, uk');
});

test('every command takes --lang', async () => {
  const { run } = workspace();
  const names = (await run('--help')).stdout.split('Commands:')[1].match(/(?<=^ {2})(?!help)\w+/gm);
  expect(names).toContain('import');
  for (const name of names) expect((await run(`${name} --help`)).stdout, name).toContain('--lang');
});

test.each([
  ['run --lang uk', 'Помилка: бракує аргументу <scenario>'],
  ['run yard --seed x --lang uk', 'значення «x» не підходить для «--seed <n>». Потрібне ціле число від 0'],
  ['run yard --lang=uk --hump x', 'Можливі значення: norms, physics.'],
  ['run yard --lang uk --sead 1', 'невідомий параметр «--sead»\n(можливо, ви мали на увазі --seed?)'],
  ['run yard yard --lang uk', 'забагато аргументів. Потрібно 1, а вказано 2'],
  ['run yard --lang uk --out', 'після «--out <dir>» бракує значення'],
  ['generate yard --lang uk', 'потрібно вказати «--out <dir>»'],
  ['plan yard --seconds 1 --generations 1 --lang uk', 'не можна вказувати разом із'],
  ['import x y --out z --lang uk', 'значення «x» не підходить для аргументу <format>'],
  ['rum --lang uk', 'невідома команда «rum»'],
  ['import telegram x --out z --lang uk', 'x: такого файлу немає'],
  ['run x --lang uk', 'x: немає такого файлу, теки чи вбудованого сценарію'],
])('%s is refused in Ukrainian', async (line, expected) => {
  const { status, stderr } = await workspace(FILES).run(line);
  expect([status, stderr]).toEqual([2, expect.stringContaining(expected)]);
  expect(stderr).not.toMatch(/error|usage|must/i);
});

test.each([
  ['check station-s', 'Підсумок: 0 помилок'],
  ['generate dibrovna --out н', 'Сценарій записано до н'],
  ['safety dibrovna --runs 2', 'грн на відчеп'],
  ['specialise station-s --generations 2', 'Елеватор'],
])('%s speaks only Ukrainian', async (line, expected) => {
  const { stdout, stderr } = await workspace().run(`${line} --lang uk`);
  expect(stdout).toContain(expected);
  expect((stdout + stderr).replace(/--\w+( twin)?/g, '').match(/[a-z]{3,}/gi)).toBeNull();
});
