import { Parser } from 'htmlparser2';
import { FAULTS, refuse } from './faults.js';

export type Attributes = Readonly<Partial<Record<string, string>>>;

/** Tags and attributes are named without their namespace prefixes. Attributes are also there with them. */
export interface XmlVisitor {
  open(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** The parser slows down with the square of the depth. */
const MOST_DEPTH = 1000;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Both parsers take what there is of a document that is cut off. */
export function checkWhole(xml: string): void {
  const root = /<([a-z_][\w:.-]*)[^<>]*>/i.exec(xml.replace(/<!--.*?(-->|$)/gs, ''));
  if (!root || !(root[0].endsWith('/>') || new RegExp(`</${root[1]}\\s*>`).test(xml))) refuse(FAULTS.cutOff);
}

export function walkXml(xml: string, visitor: XmlVisitor): void {
  checkWhole(xml);
  let depth = 0;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > MOST_DEPTH) refuse(FAULTS.damaged);
        for (const key of Object.keys(attributes)) attributes[localName(key)] ??= attributes[key];
        visitor.open(localName(name), attributes);
      },
      ontext: (text) => visitor.text?.(text),
      onclosetag(name, isImplied) {
        // The parser makes up a missing end tag, as it does for one such as <a/>.
        if (isImplied && xml[parser.endIndex - 1] !== '/') refuse(FAULTS.damaged);
        depth--;
        visitor.close?.(localName(name));
      },
    },
    { xmlMode: true },
  );
  parser.end(xml);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** A count or an index, which must be a whole number of at least `least`. */
export function countOf(attribute: string | undefined, least = 1): number {
  const count = Number(attribute ?? least);
  return Number.isInteger(count) && count >= least ? count : refuse(FAULTS.damaged);
}
