import { t } from '../../model/base/language/language.js';
import { NAMED_SETTINGS } from '../../model/base/names.js';
import { valueAt } from '../../model/base/value-at.js';
import { barestScenario } from '../../model/formats/scenario-workbook-contents.js';
import { sheetSchemas } from '../../model/formats/scenario-workbook-sheets.js';
import type { WorkbookContents } from '../../model/formats/scenario-workbook-writer.js';
import type { Starter } from './starter.js';

/** The other norms and prices stand empty, so that nobody has to look up their names. */
function emptySettings({ settings }: Starter): Record<string, unknown>[] {
  const usual = barestScenario();
  return NAMED_SETTINGS.filter((path) => /^(norms|costs)\.(?!halfRuns|people)/.test(path))
    .filter((path) => !settings.some(({ setting }) => setting === path))
    .map((setting) => {
      const value = valueAt(usual, setting.split('.'));
      return {
        setting,
        meaning: typeof value === 'number' ? t`Left empty, it is ${value}.` : t`May be left empty.`,
      };
    });
}

export function starterSheets(starter: Starter): WorkbookContents {
  const { reception, sorting, departure } = starter.tracks;
  const parks = reception === departure ? { both: reception, sorting } : starter.tracks;
  const tracks = Object.entries(parks).flatMap(([park, rows]) => rows.map((row) => ({ park, ...row })));
  const more = Object.entries(starter.more ?? {}).map(([sheet, rows]) => [
    sheet,
    { keys: Object.keys(rows[0]), rows },
  ]);
  const ifSmall = (...keys: string[]): string[] => (starter.more ? keys : []);
  return {
    settings: {
      keys: Object.keys(sheetSchemas.settings.shape),
      rows: [...starter.settings, ...emptySettings(starter)],
    },
    tracks: {
      keys: ['park', 'id', 'capacityWagons', 'lengthM', 'block', 'overflow', 'special', ...ifSmall('sends')],
      rows: tracks,
    },
    directions: { keys: ['id', 'locomotives', 'maxLengthM', 'maxMassT'], rows: starter.directions },
    services: {
      keys: ['blocks', 'direction', 'minWagons', 'maxWagons', ...ifSmall('order', 'sharesTrack')],
      rows: starter.services,
    },
    flows: { keys: Object.keys(sheetSchemas.flows.shape), rows: starter.flows },
    ...Object.fromEntries(more),
    ...starter.tables,
    blocks: { keys: Object.keys(sheetSchemas.blocks.shape), rows: [] },
  };
}
