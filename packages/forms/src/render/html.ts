import { ValError } from '@val/core';
import { demand } from '../options.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/**
 * Makes text safe between tags and inside a quoted attribute.
 *
 * @example
 * const editor = (field: EditorField) => `<input ${field.attributes} value="${escapeHtml(field.text)}">`;
 */
export function escapeHtml(text: string | number): string {
  const hasText = Object(text) !== text || typeof text.toString === 'function';
  demand(hasText, 'escapeHtml', 'text or a number');
  return String(text).replace(/[&<>"']/g, (character) => ENTITIES[character]!);
}

/** `true` is an attribute without a value; `false` and undefined leave it out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export function attributesOf(attributes: Attributes): string {
  return Object.entries(attributes)
    .filter(([, value]) => value != null && value !== false)
    .map(([name, value]) => (value === true ? name : `${name}="${escapeHtml(value as string)}"`))
    .join(' ');
}

/** An element. `content` is HTML. */
export function element(name: string, attributes: Attributes, ...content: (string | false | undefined)[]): string {
  const start = `<${`${name} ${attributesOf(attributes)}`.trim()}>`;
  return name === 'input' ? start : `${start}${content.filter(Boolean).join('')}</${name}>`;
}

/** What a function of the user's gave as HTML. */
export function htmlFrom(result: unknown, option: string): string {
  if (typeof result === 'string') return result;
  throw new ValError('VAL_INVALID_OPTION', `A function in the option ${option} must return HTML as text.`);
}

export const hiddenInput = (name: string, value: string): string => element('input', { type: 'hidden', name, value });
