import { Composer, isAlias, isCollection, isNode, isPair, isScalar, Lexer, Parser } from 'yaml';
import type { CST, Document, LineCounter, Node } from 'yaml';
import { t } from '../../base/language/language.js';
import { LIMITS, overLimit } from '../../base/limits.js';

/** Throws the error for what is wrong at this offset in the text. */
export type Refuse = (offset: number, cause: string) => never;

/** Hears of each piece of the text once the parser has it, with all that the parser then has open. */
export type Watch = (lexeme: string, stack: readonly CST.Token[]) => void;

// The package's own search for repeated keys takes quadratic time.
export const YAML_OPTIONS = { schema: 'failsafe', merge: true, uniqueKeys: false } as const;

export const badAliases = (): string => t`its * aliases cannot be expanded`;

/** The parser is fed piece by piece, so that deep nesting is refused before anything recurses into it. */
function* tokensOf(
  text: string,
  lineCounter: LineCounter,
  refuse: Refuse,
  watch: Watch,
): Generator<CST.Token> {
  const parser = new Parser(lineCounter.addNewLine);
  lineCounter.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the value that is being read.
    if (parser.stack.length > LIMITS.nesting + 2)
      refuse(parser.offset, t`is nested ${overLimit(LIMITS.nesting, 'levels')}`);
    watch(lexeme, parser.stack);
  }
  yield* parser.end();
}

/** The package keeps an error for each stray token, and their traces would outweigh the document. */
function withoutStackTraces<Result>(work: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function parseOneDocument(
  text: string,
  lineCounter: LineCounter,
  refuse: Refuse,
  watch: Watch,
): Document {
  const composer = new Composer(YAML_OPTIONS);
  const [document, second] = withoutStackTraces(() => {
    const [first, next] = composer.compose(tokensOf(text, lineCounter, refuse, watch), true, text.length);
    return [first, next];
  });
  if (second && document.errors.length === 0)
    refuse(second.range[0], t`a second document starts here; remove the --- line`);
  return document;
}

/**
 * Refuses repeated keys, and aliases that are undefined, contain themselves or expand past the limits. Gives the
 * number of values that the aliases stand for.
 */
export function checkNodes(document: Document, refuse: Refuse): number {
  const anchored = new Map<string, number>();
  let [aliases, aliasedValues] = [0, 0];
  const refuseAt = (node: Node, cause: string): never => refuse(node.range?.[0] ?? 0, cause);

  const valuesIn = (node: unknown): number => {
    if (isPair(node)) return valuesIn(node.key) + valuesIn(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      const values = anchored.get(node.source) ?? NaN;
      if (Number.isNaN(values)) refuseAt(node, t`${badAliases()}: no &${node.source} ends before this one`);
      aliasedValues += values;
      if (++aliases > LIMITS.aliases)
        refuseAt(node, t`${badAliases()}: there are ${overLimit(LIMITS.aliases, 'aliases')}`);
      if (aliasedValues > LIMITS.aliasedValues)
        refuseAt(node, t`${badAliases()}: they stand for ${overLimit(LIMITS.aliasedValues, 'values')}`);
      return values;
    }
    if (node.anchor) anchored.set(node.anchor, NaN);
    const keys = new Set<unknown>();
    let values = 1;
    for (const item of isCollection(node) ? node.items : []) {
      if (isPair(item) && isScalar(item.key)) {
        if (keys.has(item.key.value)) refuseAt(item.key, t`this key is given twice`);
        keys.add(item.key.value);
      }
      values += valuesIn(item);
    }
    if (node.anchor) anchored.set(node.anchor, values);
    return values;
  };
  valuesIn(document.contents);
  return aliasedValues;
}
