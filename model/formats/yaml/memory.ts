import { CST } from 'yaml';
import { t } from '../../base/language/language.js';
import { InputError } from '../../base/problems.js';
import type { InputFile } from '../text/source.js';

/** A file from a place where the memory that is left is known. A browser does not tell. */
export interface FileWithRoom extends InputFile {
  readonly freeHeapBytes?: number;
}

/** Bytes of heap, measured under Node 20 and rounded up. They cover checking and running what is read. */
const COST = {
  byte: 2,
  lineInDecoding: 120,
  token: 450,
  blank: 130,
  quotedLetter: 32,
  lineInText: 150,
  row: 900,
  tokenInRow: 30,
  fault: 1000,
} as const;

/** The lexer's own signals, which stand for no text. */
const SIGNALS = new Set<string>([CST.DOCUMENT, CST.FLOW_END, CST.SCALAR]);

function costOf(lexeme: string): number {
  if (SIGNALS.has(lexeme)) return 0;
  if (lexeme === ' ' || lexeme === '\n') return COST.blank;
  let cost = COST.token + (/^["']/.test(lexeme) ? COST.quotedLetter * lexeme.length : 0);
  for (let at = lexeme.indexOf('\n'); at >= 0; at = lexeme.indexOf('\n', at + 1)) cost += COST.lineInText;
  return cost;
}

function lineEnds(bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0x0a || bytes[at] === 0x0d) count++;
  return count;
}

/** What is saved when these tokens give way to plain data. */
function savingOn(tokens: unknown): number {
  if (typeof tokens !== 'object' || tokens === null) return 0;
  let saving = 'source' in tokens ? costOf(String(tokens.source)) - COST.tokenInRow : 0;
  for (const inner of Object.values(tokens)) saving += savingOn(inner);
  return saving;
}

/** Node cannot recover from a full heap, so a file's needs are added up as it is read, and it is refused in time. */
export class MemoryBudget {
  private spent = 0;

  constructor(private readonly file: FileWithRoom) {
    this.spend(COST.byte * file.bytes.length);
    // This much is needed at once, and is free again before the parsing starts.
    const forDecoding = COST.lineInDecoding * lineEnds(file.bytes);
    this.spend(forDecoding);
    this.spend(-forDecoding);
  }

  spendOnLexeme(lexeme: string): void {
    this.spend(costOf(lexeme));
  }

  /** Later checks copy them, and may find fault with each. */
  spendOnAliasedValues(count: number): void {
    this.spend(COST.token * count);
  }

  spendOnFaults(count: number): void {
    this.spend(COST.fault * count);
  }

  exchangeForRow(tokens: CST.CollectionItem): void {
    this.spend(COST.row - savingOn(tokens));
  }

  private spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent > (this.file.freeHeapBytes ?? Infinity))
      throw tooLargeForHeap(this.file.name, t`move its rows to a CSV table`);
  }
}

export function tooLargeForHeap(name: string, remedy: string): InputError {
  return new InputError(
    t`${name}: is too large for the memory that Node has; ${remedy}, or give Node more memory by raising --max-old-space-size (in MB) in NODE_OPTIONS`,
  );
}
