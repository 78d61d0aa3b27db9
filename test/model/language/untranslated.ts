import ts from 'typescript';
import { keyOf } from './source-texts.js';

/** Calls, keys and variables through which words reach a person. */
const OUTLET =
  /^(InputError|InvalidArgumentError|Unreadable|refus[ea]\w*|notify|printNotice|printLines|console\.\w+|complain|report|refine|regex|(problems|complaints)\.(add|push)|message|error|cause|advice|hint|fault|title|aria-label|placeholder)$/;

/** Help, the schemas' descriptions and faults of the program stay in English. */
const ENGLISH_CALL =
  /^(describe|description|meta|option|requiredOption|argument|Option|Argument|\w+Option|addHelpText|(Range|Type)?Error|counted|nounFor)$/;

const TWO_WORDS = /\b[a-z]{2,}[,:;]? [a-z]{2,}\b|^[A-Z][a-z]+:? |^[a-z]{2,} \{|\} [a-z]{2,}$/;
const SENTENCE = /(\b[A-Za-z][a-z']*[,:;.]? (\{\d+\}[,:;.]? )?){5}/;

/** The nearest call, key or variable that takes the text, by its full name and by its last part. */
function takerOf(node: ts.Node): string[] {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    const parts = parent.expression.getText().split('.');
    return [parts.slice(-2).join('.'), parts[parts.length - 1]];
  }
  if (ts.isPropertyAssignment(parent) || ts.isVariableDeclaration(parent) || ts.isJsxAttribute(parent))
    return [parent.name.getText()];
  return ts.isStatement(parent) || ts.isSourceFile(parent) ? [] : takerOf(parent);
}

function isForPeople(node: ts.TemplateLiteral | ts.StringLiteral): boolean {
  if (ts.isTaggedTemplateExpression(node.parent)) return false;
  const [text, names] = [keyOf(node), takerOf(node)];
  if (names.some((name) => ENGLISH_CALL.test(name)) || names.includes('description')) return false;
  if (ts.isParameter(node.parent) && node.parent.name.getText() === 'byDefault') return false;
  // An example of YAML, or a command to type.
  if (/^\{ |^ *humpyard /.test(text)) return false;
  return SENTENCE.test(text) || (TWO_WORDS.test(text) && names.some((name) => OUTLET.test(name)));
}

/** English outside t`…`: any sentence, any phrase on its way to a person, and any word between tags. */
export function untranslatedIn(file: string, source: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isJsxText(node) && /\b[A-Za-z][a-z]{2,}/.test(node.text.replace(/humpyard|&\w+;/gi, '')))
      found.push(node.text.trim());
    if ((ts.isStringLiteral(node) || ts.isTemplateLiteral(node)) && isForPeople(node))
      found.push(keyOf(node));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  return found;
}
