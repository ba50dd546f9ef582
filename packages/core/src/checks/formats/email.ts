import { isAllVisible } from '../visible.js';

const ASCII =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*\.)+[a-zA-Z][a-zA-Z\d-]*[a-zA-Z\d]$/;

// The form of nearly every address, which this tests sooner. It accepts nothing that the pattern above does not.
const USUAL = /^[a-z\d]+(?:[._+-][a-z\d]+)*@[a-z\d]+(?:[.-][a-z\d]+)*?\.[a-z][a-z]+$/;

/**
 * An address that people have: a dot-atom, `@`, and a domain with a dot, within the lengths of RFC 5321. Letters,
 * marks and digits of any script count as letters (RFC 6531). Quoted names and IP literals are refused.
 */
export function isEmail(text: string): boolean {
  // No part of so short an address can be too long.
  return (text.length <= 64 && USUAL.test(text)) || isUnusual(text);
}

function isUnusual(text: string): boolean {
  const at = text.indexOf('@');
  if (at < 1 || at > 64 || text.length > 254 || /[^.]{64}/.test(text.slice(at + 1))) return false;
  // Some letters and marks are invisible, and would make a second address that looks like the first.
  return isAllVisible(text) && ASCII.test(text.replace(/(?![\0-~])[\p{L}\p{M}\p{N}]/gu, 'a'));
}
