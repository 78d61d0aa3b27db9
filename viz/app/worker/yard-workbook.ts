import { workbookContents } from '../../../model/formats/scenario-workbook-contents.js';
import { scenarioWorkbookXlsx } from '../../../model/formats/scenario-workbook-writer.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { usualFacts } from '../../../sim/starter/facts.js';
import { starterOf } from '../../../sim/starter/starter.js';
import { starterSheets } from '../../../sim/starter/workbook.js';

/** In the language of the moment. With no scenario, the template that `init` writes. */
export function yardWorkbook(scenario?: Scenario): Promise<Uint8Array> {
  return scenarioWorkbookXlsx(scenario ? workbookContents(scenario) : starterSheets(starterOf(usualFacts())));
}
