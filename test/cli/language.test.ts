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
