import type { Segment } from '../paths/path.js';

/** A piece of JavaScript. Only `js` and the names of a program make one, so text cannot become code by accident. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** Text and numbers are written as literals, and a list with commas. */
type Part = Code | string | number | boolean | readonly Code[];

function write(part: Part): string {
  if (part instanceof Code) return part.text;
  if (typeof part === 'string') return JSON.stringify(part);
  return typeof part === 'object' ? part.map(write).join(', ') : String(part);
}

export function js(texts: TemplateStringsArray, ...parts: readonly Part[]): Code {
  return new Code(texts.reduce((code, text, index) => code + write(parts[index - 1]!) + text));
}

/** A call, without the arguments that are left out at its end. */
export const call = (callee: Code, ...args: (Code | undefined)[]): Code =>
  js`${callee}(${args.filter((arg) => arg !== undefined)})`;

const isIdentifier = (key: Segment): key is string => typeof key === 'string' && /^[A-Za-z_]\w*$/.test(key);

export const member = (holder: Code, key: Segment): Code =>
  isIdentifier(key) ? js`${holder}.${new Code(key)}` : js`${holder}[${key}]`;

/** An object literal. No key may be `__proto__`. */
export function object(members: readonly (readonly [key: string, value: Code])[]): Code {
  const written = members.map(([key, value]) => js`${isIdentifier(key) ? new Code(key) : key}: ${value}`);
  return written.length > 0 ? js`{ ${written} }` : js`{}`;
}

type Operands = readonly (Code | undefined | false)[];

const given = (operands: Operands): Code[] => operands.filter((operand) => operand instanceof Code);
const isSimple = ({ text }: Code): boolean => /^[\w.]+(?:\([^()]*\))?$/.test(text);
const grouped = (operand: Code, looser: RegExp): string =>
  looser.test(operand.text) ? `(${operand.text})` : operand.text;

export function and(...operands: Operands): Code {
  if (given(operands).length === 1) return given(operands)[0]!;
  return new Code(
    given(operands)
      .map((operand) => grouped(operand, / (?:\|\||\?) /))
      .join(' && ') || 'true',
  );
}

export function or(...operands: Operands): Code {
  return new Code(
    given(operands)
      .map((operand) => grouped(operand, / \? /))
      .join(' || ') || 'false',
  );
}

export const not = (test: Code): Code => (isSimple(test) ? js`!${test}` : js`!(${test})`);
