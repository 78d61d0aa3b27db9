import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const FOLDERS = ['cli', 'model', 'sim', 'viz'];

export function sourceFiles() {
  return FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name}`),
  ).filter((name) => /\.tsx?$/.test(name));
}

/** Every t`...` as its key, and every counted noun, each with a file that has it. */
export function sourceTexts() {
  const keys = new Map<string, string>();
  const nouns = new Map<string, string>();
  const tooEarly: string[] = [];
  for (const file of sourceFiles()) {
    const text = readFileSync(file, 'utf8');
    if (!/\bt`|counted\(|nounFor\(/.test(text)) continue;
    const visit = (node: ts.Node, deferred: boolean) => {
      if (ts.isTaggedTemplateExpression(node) && isNamed(node.tag, 't')) {
        keys.set(keyOf(node.template), file);
        if (!deferred) tooEarly.push(`${file}: ${keyOf(node.template)}`);
      }
      if (ts.isCallExpression(node) && isNamed(node.expression, 'counted', 'nounFor'))
        if (ts.isStringLiteral(node.arguments[1])) nouns.set(node.arguments[1].text, file);
      ts.forEachChild(node, (child) => visit(child, deferred || ts.isFunctionLike(node)));
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest), false);
  }
  return { keys, nouns, tooEarly };
}

function isNamed(node: ts.Node, ...names: string[]) {
  return ts.isIdentifier(node) && names.includes(node.text);
}

export function keyOf(template: ts.TemplateLiteral | ts.StringLiteral) {
  if (!ts.isTemplateExpression(template)) return template.text;
  return (
    template.head.text + template.templateSpans.map((span, at) => `{${at}}${span.literal.text}`).join('')
  );
}
