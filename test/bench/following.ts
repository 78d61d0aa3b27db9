import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { readScenario } from '../../cli/files/load.js';
import { factsCsv } from '../../model/formats/facts-table.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { runYard } from '../../sim/day/run.js';
import { realDay } from '../support/facts.js';
import { humpyard, report, scratchPath } from './tools.js';

const read = async (name) => (await readScenario(name, () => undefined)).model;

async function repetition(name, days) {
  const folder = scratchPath(`week-${name}`);
  humpyard('generate', name, '--days', days, '--seed', 5, '--out', folder);
  const model = await read(folder);
  for (const factor of [0.8, 1.15]) {
    const real = realDay(model, factor);
    const facts = real.facts.map((fact) => ({ ...fact, time: fact.time.replace(/(\d\d:\d\d):\d\d$/, '$1') }));
    const twin = runYard(compile({ ...model.scenario, facts }), { hump: 'norms' });
    const leaves = ({ outbound, departureMin }) =>
      departureMin !== undefined && `${outbound} ${Math.floor(departureMin)}`;
    const [were, are] = [real.result, twin].map(({ wagons }) => wagons.map(leaves));
    const [trains, repeated] = [were, are].map((list) => new Set(list.filter(Boolean)));
    const what = `${name}, ${days} days at ${factor} of the norms`;
    report(
      `${what}: of ${trains.size} departures, repeated`,
      (100 * [...trains].filter((each) => repeated.has(each)).length) / trains.size,
      '%',
      { atLeast: 100 },
    );
    report(
      `${what}: wagons in their real trains`,
      (100 * were.filter((each, at) => each && each === are[at]).length) / were.filter(Boolean).length,
      '%',
    );
  }
}

/** From the writing of a file until the advice is printed, for news at three times of the day. */
async function renewal(name) {
  const model = await read(name);
  const { facts } = realDay(model, 1.15);
  const [inbox, out] = ['in', 'out'].map((part) => scratchPath(`follow-${name}`, part));
  mkdirSync(inbox, { recursive: true });
  const child = spawn(process.execPath, [
    'dist/cli.js',
    'follow',
    name,
    '--inbox',
    inbox,
    '--out',
    out,
    '--no-open',
    '--port',
    '0',
  ]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const advised = async () => {
    for (
      let line = await lines.next();
      !/^(Changes advised|The plan stands)/.test(line.value);
      line = await lines.next()
    )
      if (line.done) throw new Error('follow has ended');
  };
  await advised();
  const seconds = [];
  for (const hours of [3, 7, 11]) {
    const startMs = performance.now();
    writeFileSync(
      `${inbox}/${hours}.csv`,
      factsCsv(facts.filter(({ time }) => model.calendar.resolve(time) < hours * 3600)),
    );
    await advised();
    seconds.push((performance.now() - startMs) / 1000);
  }
  child.kill();
  report(`${name}: from a file to its advice, at the most`, Math.max(...seconds), 's', { atMost: 10 });
}

export default async function following() {
  for (const name of ['station-s', 'dibrovna']) await repetition(name, 7);
  for (const name of ['dibrovna', 'station-s', 'large-hump']) await renewal(name);
}
