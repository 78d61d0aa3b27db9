/** A table, its head first if it has one. */
export type Rows<Cell = string> = readonly (readonly Cell[])[];

/** A part of a whole, which a report draws as a bar. */
export interface Share {
  readonly share: number;
}

/** What a command prints: a line, a table, or nothing where there is nothing to say. */
export type Printed = string | Rows | false | undefined;

/** The first column is text, and the others are figures. */
export interface StudyTable {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: Rows;
  /** The place of the row that sums those above it. */
  readonly totalAt?: number;
  /** Sentences that go under it. */
  readonly notes: readonly string[];
}

/** Labels to the left and numbers to the right. */
export function aligned(rows: Rows, numbersFrom = 1): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column < numbersFrom ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
      )
      .join('   ')
      .trimEnd(),
  );
}
