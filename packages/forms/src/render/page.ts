import { en } from '@val/core/locales';
import { notationOf } from '@val/core/tree';
import type { FieldOptions } from '../fields/field.js';
import { idPart, type FormMessage } from '../names.js';
import { isRightToLeft, textsFor, type FormTexts, type Texts } from '../texts.js';
import { element, escapeHtml } from './html.js';

/** What an editor of your own is given. Its texts are not yet escaped, apart from `attributes`. */
export interface EditorField {
  /** The path, which is the input's name. */
  readonly name: string;
  readonly id: string;
  readonly label: string;
  /** Undefined for a password. */
  readonly value: unknown;
  /** The value as an input holds it. A number is plain, as in `12.5`, and is to be posted so. */
  readonly text: string;
  /** As HTML: the id, the name, the ARIA attributes and those that follow from the rules. */
  readonly attributes: string;
  /** As HTML: the control that the field would have had, to add something to. It reads numbers as people type them. */
  readonly control: string;
  readonly meta: Readonly<Record<string, unknown>>;
}

/** A list of failures, or messages by path as `errorsByPath` gives them. */
export type FormMessages = readonly FormMessage[] | Readonly<Record<string, string | readonly string[]>>;

export interface RenderOptions extends FieldOptions {
  /** A stored model, or what `parseForm` gave. */
  readonly values?: unknown;
  readonly errors?: FormMessages;
  readonly warnings?: FormMessages;
  /** The form's id, and the start of each id in it. Default `val`. */
  readonly id?: string;
  readonly texts?: Partial<FormTexts>;
  /** Your own editors, by `uiHint` or `dataType`. Each returns the HTML of the control. */
  readonly editors?: Readonly<Record<string, (field: EditorField) => string>>;
  /** The path of the field that gets the focus if there is no error. */
  readonly focus?: string;
}

function byPath(given: FormMessages = []): Map<string, string[]> {
  const grouped = new Map<string, string[]>();
  const pairs = Array.isArray(given)
    ? given.map(({ path, message }: FormMessage) => [path, message] as const)
    : Object.entries(given);
  for (const [path, messages] of pairs) {
    const texts = [messages ?? []].flat().map(String);
    if (texts.length > 0) grouped.set(path, [...new Set([...(grouped.get(path) ?? []), ...texts])]);
  }
  return grouped;
}

/** Takes the messages at a path out of those that are left, and with `rows` those at its elements too. */
function take(left: Map<string, string[]>, path: string, rows: boolean): string[] {
  const paths = [path, ...(rows ? [...left.keys()].filter((key) => key.startsWith(`${path}[`)) : [])];
  const messages = paths.flatMap((key) => left.get(key) ?? []);
  for (const key of paths) left.delete(key);
  return [...new Set(messages)];
}

// Each field with an error gets `autofocus=""` until it is known which comes first. Escaped text cannot look so.
const IF_FIRST = '';

/** Leaves the focus to the first error in the page. A layout may ask for the fields in any order. */
export const focusFirst = (html: string): string =>
  html.replace(' autofocus=""', ' autofocus').replaceAll(' autofocus=""', '');

/** A field's part of the page's messages. */
export interface Notice {
  readonly id: string;
  readonly invalid: boolean;
  readonly autofocus: boolean | typeof IF_FIRST;
  /** The element that holds the messages, which is there even if it is empty. */
  readonly html: string;
}

/** One rendering: its options, and which messages have found their field. */
export class Page {
  readonly texts: Texts;
  readonly notation: string;
  readonly isRightToLeft: boolean;
  /** The kinds of field in it that ask something of the form around them. */
  readonly contents: Set<'lists' | 'files' | 'numbers'>;
  readonly #errors: Map<string, string[]>;
  readonly #warnings: Map<string, string[]>;
  readonly #links: { id: string; message: string }[] = [];
  #focus: string | undefined;

  /** `outer` is the page that this one is part of, as the template of a list's row is. */
  constructor(
    readonly options: RenderOptions,
    outer?: Page,
  ) {
    this.contents = outer?.contents ?? new Set();
    this.notation = notationOf(options.locale ?? en);
    this.isRightToLeft = outer?.isRightToLeft ?? isRightToLeft(options.locale);
    this.texts = textsFor(options.locale, options.texts);
    this.#errors = byPath(options.errors);
    this.#warnings = byPath(options.warnings);
    this.#focus = this.#errors.size > 0 ? undefined : options.focus;
  }

  get id(): string {
    return this.options.id ?? 'val';
  }

  /** `secret` is a text that the messages may quote and the page must not. */
  notice(path: string, kind: 'control' | 'choices' | 'group', secret?: string): Notice {
    const id = `${this.id}-${idPart(path)}`;
    const own = (left: Map<string, string[]>): string[] =>
      take(left, path, kind === 'choices').map((message) => (secret ? message.replaceAll(secret, '•••') : message));
    const [errors, warnings] = [own(this.#errors), own(this.#warnings)];
    const asked = path === this.#focus;
    if (asked) this.#focus = undefined;
    const autofocus = errors.length > 0 ? IF_FIRST : asked;
    for (const message of errors) this.#links.push({ id, message });

    const box = { id: `${id}:messages`, class: 'val-messages', 'data-val-messages': path, 'aria-live': 'polite' };
    const html = element('div', box, paragraphs(errors, 'val-error'), paragraphs(warnings, 'val-warning'));
    return { id, invalid: errors.length > 0, autofocus, html };
  }

  /** The errors in the order in which the HTML of the fields has them, and then those that have no field in it. */
  summary(fields: string): string {
    const places = new Map([...fields.matchAll(/ id="([^"]*):messages"/g)].map(([, id], place) => [id, place]));
    const placeOf = ({ id }: { id: string }): number => places.get(escapeHtml(id)) ?? places.size;
    const links = this.#links
      .toSorted((a, b) => placeOf(a) - placeOf(b))
      .map(({ id, message }) => element('a', { href: `#${id}` }, escapeHtml(message)));
    const items = [...links, ...[...this.#errors.values()].flat().map(escapeHtml)];
    const state = { hidden: items.length === 0, autofocus: items.length > 0 && links.length === 0 };
    const list = element('ul', {}, items.map((item) => element('li', {}, item)).join(''));
    const box = { class: 'val-summary', 'data-val-summary': true, role: 'alert', tabindex: -1, ...state };
    const notes = { class: 'val-messages', 'data-val-notes': true, 'aria-live': 'polite' };
    return (
      element('div', box, element('h2', {}, escapeHtml(this.texts.summary)), list) +
      element('div', notes, paragraphs([...this.#warnings.values()].flat(), 'val-warning'))
    );
  }
}

const paragraphs = (messages: readonly string[], kind: string): string =>
  messages.map((message) => element('p', { class: kind }, escapeHtml(message))).join('');
