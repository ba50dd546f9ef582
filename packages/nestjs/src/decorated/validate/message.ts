import type { ValidationArguments } from '../metadata.js';

function constraintAsText(constraint: unknown): string {
  if (Array.isArray(constraint)) return constraint.join(', ');
  return `${(typeof constraint === 'symbol' ? constraint.description : constraint) as string}`;
}

/**
 * Fills a message's tokens as class-validator does: one after another, so that what is put in is searched for the
 * later ones, and with `$&` and its kin read as `replace` reads them.
 */
export function fillMessage(message: unknown, args: ValidationArguments): string {
  let text: string | undefined;
  if (message instanceof Function) text = message(args);
  else if (typeof message === 'string') text = message;

  const { constraints, value, property, targetName } = args;
  if (text && Array.isArray(constraints)) {
    constraints.forEach((constraint, index) => {
      text = replaceToken(text!, `$constraint${index + 1}`, constraintAsText(constraint));
    });
  }
  const isShown = typeof value === 'string' || typeof value === 'boolean' || typeof value === 'number';
  if (text && isShown) text = replaceToken(text, '$value', value);
  if (text) text = replaceToken(text, '$property', property);
  if (text) text = replaceToken(text, '$target', targetName);
  // A message that is neither text nor a function leaves its key with no value.
  return text as string;
}

function replaceToken(messageString: string, token: string, replacement: unknown): string {
  // What a function gave may be no text. The call then throws as class-validator's does, down to the variable's name.
  if (typeof messageString !== 'string') return (messageString as string).replace(token, replacement as string);
  const at = messageString.indexOf(token);
  if (at < 0) return messageString;
  const rest = messageString.slice(at + token.length);
  const isSimple = typeof replacement === 'string' && !replacement.includes('$') && !rest.includes(token);
  return isSimple
    ? messageString.slice(0, at) + replacement + rest
    : messageString.replaceAll(token, replacement as string);
}
