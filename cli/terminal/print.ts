import type { Printed, Rows } from '../../viz/text/table.js';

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

export function printLines(...lines: Printed[]): void {
  const laidOut = lines.flatMap((line) => (typeof line === 'string' ? line : line ? aligned(line) : []));
  process.stdout.write(`${laidOut.join('\n')}\n`);
}

export function printJson(result: object): void {
  printLines(JSON.stringify(result, undefined, 2));
}
