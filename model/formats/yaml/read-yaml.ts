import { isMap, LineCounter, type Document, type Node, type YAMLError } from 'yaml';
import { t, theirsOrOurs } from '../../base/language/language.js';
import { LIMITS } from '../../base/limits.js';
import { InputError } from '../../base/problems.js';
import { decodeText } from '../text/decode.js';
import { checkSize, type InputFile, type Locate, type Notify } from '../text/source.js';
import { badAliases, checkNodes, parseOneDocument, type Refuse } from './limits.js';
import { LongLists } from './long-lists.js';
import { MemoryBudget } from './memory.js';
import { dataOf, typeScalars } from './values.js';

export interface YamlSource {
  readonly data: Record<string, unknown>;
  /** With its comments and layout, but without most rows of a long table or plan. */
  readonly document: Document;
  readonly locate: Locate;
}

function causeOf({ code, message }: YAMLError): string {
  if (code === 'TAB_AS_INDENT') return t`indent with spaces, not tabs`;
  if (code === 'BLOCK_AS_IMPLICIT_KEY')
    return t`check the indentation here, and put text that contains ": " in quotation marks`;
  return theirsOrOurs(
    message,
    t`this is not YAML; check the indentation, colons, brackets and quotation marks here and just above`,
  );
}

const versionedKeys = (): string => t`"key: value" lines, the first of them "version: 1"`;

/** `expected` is what a file that has no keys is told to hold. */
export function readYaml(file: InputFile, notify: Notify, expected = versionedKeys()): YamlSource {
  checkSize(file.name, file.bytes.length, LIMITS.yamlBytes);
  const budget = new MemoryBudget(file);
  const lineCounter = new LineCounter();
  const place = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return t`${file.name}, line ${line}, column ${col}`;
  };
  // Text pasted from a web page or a word processor brings no-break spaces, which YAML takes for letters.
  const text = decodeText(file, notify).replace(/^ *\u00A0[ \u00A0]*|(?<=[:-])\u00A0/gm, (gap) =>
    ' '.repeat(gap.length),
  );
  const refuse: Refuse = (offset, cause) => {
    throw new InputError(`${place(offset)}: ${cause}`);
  };
  const longLists = new LongLists(text, budget);
  const document = parseOneDocument(text, lineCounter, refuse, (lexeme, stack) => {
    budget.spendOnLexeme(lexeme);
    longLists.take(stack);
  });
  // One slip in indentation or brackets sets off a string of errors, of which only the first points at it.
  const fault = document.errors.at(0);
  if (fault) refuse(fault.pos[0], causeOf(fault));
  budget.spendOnAliasedValues(checkNodes(document, refuse));
  if (!isMap(document.contents as Node | null)) throw new InputError(t`${file.name}: must hold ${expected}`);
  typeScalars(document);
  const locate: Locate = (path) => {
    const key = path.findLast((step) => typeof step === 'string');
    return place(longLists.offsetOf(document, path)) + (key === undefined ? '' : ` (${key})`);
  };
  try {
    const data = dataOf<Record<string, unknown>>(document);
    longLists.restore(document, data);
    return { data, document, locate };
  } catch (error) {
    // Such as a merge of something that is no map.
    const detail = theirsOrOurs(` (${(error as Error).message})`, '');
    throw new InputError(`${file.name}: ${badAliases()}${detail}`);
  }
}
