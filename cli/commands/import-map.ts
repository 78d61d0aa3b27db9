import { t } from '../../model/base/language/language.js';
import { mapFiles } from '../../model/formats/osm/files.js';
import { guessRoles } from '../../model/formats/osm/guess.js';
import { chosenHump, humpsOf, summaryOf, type HumpSummary } from '../../model/formats/osm/humps.js';
import { mappedYard } from '../../model/formats/osm/mapped-yard.js';
import { readMap } from '../../model/formats/osm/read-map.js';
import { guessTexts } from '../../model/formats/osm/words.js';
import { LAYOUT_FILE, SCENARIO_FILE } from '../../model/formats/write-scenario.js';
import { compile } from '../../model/scenario/compile/compile.js';
import { withMadeUpTraffic } from '../../sim/traffic/for-map.js';
import { describeScenario } from '../../viz/text/figures.js';
import { readInput } from '../files/input.js';
import { checkOutput, writeOutput } from '../files/output.js';
import { checkUnedited, stamped } from '../files/stamp.js';
import { printJson, printLines } from '../terminal/print.js';

export interface MapOptions {
  out: string;
  seed: number;
  crest?: string;
  json?: boolean;
}

function humpLines(humps: readonly HumpSummary[], crest: string): string[] {
  if (humps.length < 2) return [];
  const lines = humps.map((hump) => {
    const tracks = t`tracks below it: ${hump.sortingTracks}`;
    return `  --crest ${hump.crests.join(t` or `)}, ${tracks}${hump.crest === crest ? t` (imported)` : ''}`;
  });
  return [t`The map has ${humps.length} humps, and each is a yard of its own:`, ...lines];
}

export async function importMap(path: string, { out, seed, crest: wanted, json }: MapOptions): Promise<void> {
  const sites = humpsOf(readMap(await readInput(path)), wanted);
  const site = chosenHump(sites, wanted);
  checkOutput(out, [SCENARIO_FILE, LAYOUT_FILE], [path]);
  await checkUnedited(out, [SCENARIO_FILE, LAYOUT_FILE]);
  const yard = mappedYard(site, guessRoles(site));
  const { data, scenario } = withMadeUpTraffic(yard, path, seed);
  const guesses = guessTexts(yard.findings);
  const files = Object.entries(mapFiles(data, guesses, seed)).map(([name, text]) => [name, stamped(text)]);
  await writeOutput(out, Object.fromEntries(files), [path]);

  const { tracks, hump } = yard.findings;
  const humps = sites.map(summaryOf);
  const [trains, wagons] = [scenario.trains.length, scenario.wagons.length];
  if (json) return printJson({ out, crest: hump.crest, humps, tracks, guesses, trains, wagons });
  printLines(
    describeScenario(compile(scenario)),
    ...humpLines(humps, hump.crest),
    t`What was guessed:`,
    ...guesses.map((guess) => `  - ${guess}`),
    t`Wrote the scenario to ${out}`,
    t`To correct the roles by clicking tracks, run "humpyard start" and drop the map on the page.`,
  );
}
