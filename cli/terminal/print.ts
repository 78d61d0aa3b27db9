import { aligned, type Printed } from '../../viz/text/table.js';

export function printLines(...lines: Printed[]): void {
  const laidOut = lines.flatMap((line) => (typeof line === 'string' ? line : line ? aligned(line) : []));
  process.stdout.write(`${laidOut.join('\n')}\n`);
}

export function printJson(result: object): void {
  printLines(JSON.stringify(result, undefined, 2));
}
