import { z } from 'zod';
import { t } from '../../../model/base/language/language.js';
import { headingFor } from '../../../model/formats/tables/headings.js';
import { count, name, numeric } from '../../../model/base/fields.js';
import { Problems } from '../../../model/base/problems.js';
import { validated } from '../../../model/base/validate.js';
import { readTable } from '../../../model/formats/tables/read-table.js';
import { located, type InputFile, type Notify } from '../../../model/formats/text/source.js';
import { tableCsv } from '../../../model/formats/text/write-table.js';
import { checkProblem, SPARE, type Assignment, type Problem } from './problem.js';

const trackRow = z.strictObject({
  track: name,
  capacityWagons: count,
  publishedBlock: name.optional().meta({ headings: ['block'] }),
});

const flowRow = z.strictObject({ block: name, wagonsPerDay: numeric(z.number().min(0).max(100_000)) });

/** The table reader keeps a whole row of such a name. Here it would pass for a very heavy block or long track. */
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;

function checkIds<Key extends string>(
  rows: readonly Record<Key, string>[],
  key: Key,
  problems: Problems,
): void {
  const ids = rows.map((row) => row[key]);
  ids.forEach((id, row) => {
    if (ids.indexOf(id) < row) problems.add([row, key], t`${headingFor(key)} "${id}" is listed twice`);
    if (TOTAL.test(id))
      problems.add([row, key], t`"${id}" looks like a sum, not a ${headingFor(key)}; remove this row`);
  });
}

async function readBlocks(file: InputFile, notify: Notify): Promise<Problem['blocks']> {
  const { rows, locate } = await readTable(file, flowRow, notify);
  return located(locate, () => {
    const flows = validated(z.array(flowRow).min(1, { error: () => t`lists no blocks` }), rows);
    const problems = new Problems();
    checkIds(flows, 'block', problems);
    problems.throwIfAny();
    return flows.map(({ block, wagonsPerDay }) => ({ id: block, wagonsPerDay }));
  });
}

/** `given` is the assignment in the table of tracks, if it has one. */
export async function readProblem(
  tracksFile: InputFile,
  flowsFile: InputFile,
  notify: Notify,
): Promise<{ problem: Problem; given?: Assignment }> {
  const blocks = await readBlocks(flowsFile, notify);
  const { rows, locate } = await readTable(tracksFile, trackRow, notify);
  return located(locate, () => {
    const listed = validated(z.array(trackRow), rows);
    const problems = new Problems();
    checkIds(listed, 'track', problems);
    const given = listed.map(({ publishedBlock }, row) => {
      if (publishedBlock === undefined) return SPARE;
      const block = blocks.findIndex(({ id }) => id === publishedBlock);
      if (block < 0)
        problems.add([row, 'publishedBlock'], t`there is no block "${publishedBlock}" in ${flowsFile.name}`);
      return block;
    });
    problems.throwIfAny();
    const problem = {
      blocks,
      tracks: listed.map(({ track, capacityWagons }) => ({ id: track, capacityWagons })),
    };
    checkProblem(problem, []);
    return { problem, given: given.some((block) => block >= 0) ? given : undefined };
  });
}

/** It can be read again as a table of tracks. */
export function assignmentCsv({ tracks, blocks }: Problem, assignment: Assignment): string {
  return tableCsv(
    ['track', 'capacityWagons', 'block'],
    tracks.map(({ id, capacityWagons }, at) => ({
      track: id,
      capacityWagons,
      block: blocks[assignment[at]]?.id,
    })),
  );
}
