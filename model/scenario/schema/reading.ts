import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { choice, name } from '../../base/fields.js';
import { DATE_ORDERS } from '../../base/written-date.js';

export const tableFormSchema = z.strictObject({
  file: name.optional().describe('CSV or a workbook. In a scenario workbook, its own sheet.'),
  sheet: name.optional(),
  columns: z.record(z.string(), name).optional().describe("The file's heading for each of our columns."),
});

export type TableForm = z.output<typeof tableFormSchema>;

const SUBJECTS = ['hazard', 'mass', 'length', 'count', 'order', 'misspelling', 'sheet'] as const;

const unreadSchema = z.strictObject({
  table: name.describe('The key of its table.'),
  place: z.string().describe('The file, and in a workbook the sheet.'),
  file: z.string().optional().describe('As the scenario names it. A sheet of a scenario workbook has none.'),
  heading: z.string(),
  subject: z.enum(SUBJECTS).describe('What it may hold.'),
  beside: z.string().optional().describe('The heading that is to be mapped, if it is another.'),
  column: z.string().optional().describe('Our column that it may be.'),
});

export type Unread = z.output<typeof unreadSchema>;

/** The keys that say how tables are read, and those that keep what the reading found. */
export const readingFields = {
  dateOrder: choice(DATE_ORDERS).optional().describe('For dates with slashes.'),
  ignoreColumns: z
    .union([name.transform((heading) => [heading]), z.array(name)], {
      error: () => t`must be a list of headings`,
    })
    .optional()
    .describe('Headings that are not to be read, and hold nothing that matters.'),
  unread: z
    .array(unreadSchema)
    .optional()
    .describe('Written on loading: columns that may matter and were not read.'),
  origins: z
    .record(z.string(), tableFormSchema)
    .optional()
    .describe('Written on loading: how tables were mapped, so that the page reads a newer file alike.'),
};
