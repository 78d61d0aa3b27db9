import { reviewScenario } from '../../../cli/check/review.js';
import { parseScenario } from '../../../model/formats/read-scenario.js';
import { located } from '../../../model/formats/text/source.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import { runYard } from '../../../sim/day/run.js';
import { fileOf, YARD } from './files.js';

export const TRAIN = "trains: [{ train: 2101, arrival: '09:00' }]\n";

/** `telegrams: in` opens a folder of every `in/…`. */
function opener(files) {
  return async (name) => {
    if (name in files) return fileOf(name, files[name]);
    const inside = Object.keys(files).filter((path) => path.startsWith(`${name}/`));
    return { ...fileOf(name, ''), files: inside.map((path) => fileOf(path, files[path])) };
  };
}

const mainFile = (keys) =>
  fileOf('scenario.yaml', `${YARD}start: 2026-03-02 08:00\nnorms: { trainMinWagons: 1 }\n${keys}`);

/** A small yard with these keys and files. */
export async function load(keys, files = {}) {
  const notices = [];
  const source = await parseScenario(mainFile(keys), opener(files), (notice) => notices.push(notice));
  const model = located(source.locate, () => compile(source.scenario));
  return { ...source, model, wagons: model.wagons, notices, run: () => runYard(model) };
}

/** A table of wagons for train 2101, as lines of text or as a file's bytes. */
export function loadWagons(table, keys = '') {
  return load(`${TRAIN}wagons: w.csv\n${keys}`, { 'w.csv': Array.isArray(table) ? table.join('\n') : table });
}

/** What `run` refuses the files for, which must be what `check` lists. */
export async function errorsOf(keys, files = {}) {
  const run = await load(keys, files).then(
    () => [],
    (error) => error.message.split('\n'),
  );
  const { errors: check } = await reviewScenario(mainFile(keys), opener(files), () => undefined);
  return { run, check };
}

export const columnOf = (wagons, key) => wagons.map((wagon) => wagon[key]?.id ?? wagon[key]);
