import { readFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { Command } from 'commander';
import { t } from '../../model/base/language/language.js';
import { ras2013Scenario } from '../../model/formats/ras2013/scenario.js';
import { located } from '../../model/formats/text/source.js';
import { readTelegrams } from '../../model/formats/telegram/announced.js';
import { isUntouchedImport, telegramTables } from '../../model/formats/telegram/tables.js';
import { readWorkbook } from '../../model/formats/workbook/workbook.js';
import { scenarioFiles } from '../../model/formats/write-scenario.js';
import { InputError } from '../../model/base/problems.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { assumptionsOf } from '../../model/scenario/verdict.js';
import { counted } from '../../viz/text/format.js';
import { assumedSentence } from '../../viz/text/verdict.js';
import { readFileOrFolder } from '../files/folder.js';
import { printNotice, readInput } from '../files/input.js';
import { writeOutput } from '../files/output.js';
import { printJson, printLines } from '../terminal/print.js';
import { printWrittenScenario } from '../terminal/scenario.js';
import { importMap, type MapOptions } from './import-map.js';

interface Options {
  out: string;
  json?: boolean;
}

async function importRas(path: string, options: Options): Promise<void> {
  const sheets = await readWorkbook(await readInput(path));
  const { scenario, locate } = ras2013Scenario(path, `RAS 2013 ${parse(path).name}`, sheets);
  const model = located(locate, () => compile(scenario));
  await writeOutput(options.out, scenarioFiles(scenario), [path]);
  printWrittenScenario(model, options);
}

/** Arrivals that someone has typed in are in no telegram, and could not be had again. */
async function checkNothingIsLost(out: string): Promise<void> {
  const [trains, wagons] = await Promise.all(
    ['trains.csv', 'wagons.csv'].map((name) => readFile(join(out, name), 'utf8').catch(() => undefined)),
  );
  if ((trains ?? wagons) === undefined || isUntouchedImport(trains ?? '')) return;
  const path = join(out, trains === undefined ? 'wagons.csv' : 'trains.csv');
  throw new InputError(
    t`${path}: holds data of its own, and would be overwritten; choose another folder for --out`,
  );
}

async function importTelegrams(path: string, { out, json }: Options): Promise<void> {
  const source = await readFileOrFolder(path);
  const trains = readTelegrams([source], printNotice);
  const { wagons, files } = telegramTables(trains);
  await checkNothingIsLost(out);
  await writeOutput(
    out,
    files,
    (source.files ?? [source]).map(({ name }) => name),
  );
  const assumptions = assumptionsOf({ wagons });
  if (json) return printJson({ out, trains: trains.length, wagons: wagons.length, assumptions });
  printLines(
    t`Wrote ${counted(trains.length, 'train')} and ${counted(wagons.length, 'wagon')} to trains.csv and wagons.csv in ${out}`,
    ...[assumedSentence({ assumptions }) ?? []].flat(),
    t`A telegram does not say when its train arrives here, so fill in the column arrival of trains.csv.`,
  );
}

const IMPORTERS = { ras2013: importRas, telegram: importTelegrams, osm: importMap };

export default async function importFile(
  format: keyof typeof IMPORTERS,
  path: string,
  options: MapOptions,
  command: Command,
): Promise<void> {
  const forMaps = ['crest', 'seed'].find((key) => command.getOptionValueSource(key) === 'cli');
  if (forMaps && format !== 'osm') throw new InputError(t`--${forMaps} is only for "import osm"`);
  return IMPORTERS[format](path, options);
}
