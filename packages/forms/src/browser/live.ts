import type { FormMessage } from '../names.js';
import type { LiveOptions, Payload, Scope } from '../payload.js';
import { check, type Rules } from './check.js';
import { all, create, fill } from './dom.js';
import { enhance, guard, hold } from './guard.js';
import { BOX, boxFor, show, summarise } from './messages.js';
import { asker } from './remote.js';
import { editRows } from './rows.js';

/** The checks that are running on a form. */
export interface Attachment {
  /** Shows every error as a submit would, after waiting for remote checks. It gives true if there is none. */
  validate(): Promise<boolean>;
  /** Stops checking. */
  detach(): void;
}

// On the form itself, since a page can have both the ready-made script and a bundle of its own.
const ATTACHED = Symbol.for('val.attachment');
type Attached = HTMLFormElement & { [ATTACHED]?: Attachment };

export const attachmentOf = (form: Attached): Attachment | undefined => form[ATTACHED];

export const payloadOf = (form: HTMLFormElement): Payload | undefined =>
  all(form, '[data-val-rules]').map(({ textContent }) => JSON.parse(textContent!))[0];

/** Checks a form on blur, then on input, and on submit. */
export function goLive(
  form: Attached,
  rules: () => Rules,
  options: LiveOptions & Scope & { context?: unknown },
): Attachment {
  form[ATTACHED]?.detach();
  const listening = new AbortController();
  const { signal } = listening;
  const remote = asker(options, () => signal.aborted || refresh());
  /** The boxes that show what the browser finds. */
  const touched = new Set<Element | undefined>();
  /** What the server said of fields that have not been edited since. */
  const fromServer = new Map<Element | undefined, Element[]>(all(form, BOX).map((box) => [box, [...box.children]]));
  let submitted = false;
  let next: HTMLElement | undefined;

  /** Brings the page up to date, and tells whether an error stands in the way of submitting. */
  function refresh(first = false): boolean {
    // The browser would cut a longer text in silence, and counts an emoji twice.
    for (const control of all(form, '[maxlength][aria-describedby$=":messages"]')) control.removeAttribute('maxlength');
    const { locale, ruleSets, coerce, only, partial, context } = options;
    const found = check(form, rules, { locale, ruleSets, coerce, only, partial, context });
    remote.update(found.requests);

    const contents = new Map<Element | undefined, HTMLElement[]>();
    const add = (messages: readonly FormMessage[], kind: string, always?: boolean): void => {
      for (const { path, message } of messages) {
        const box = boxFor(form, path);
        // Nobody can mend an error in a field that the form lacks. The server may well fill that field in.
        if (!box && !found.unbound.has(path)) continue;
        // What the browser finds by itself it can also take back, even if another field mends it.
        if (always || (first && fromServer.get(box)?.some(({ textContent }) => textContent === message))) {
          touched.add(box);
          fromServer.delete(box);
        }
        const content = contents.get(box) ?? [];
        if (content.every(({ textContent }) => textContent !== message))
          contents.set(box, [...content, create('p', { class: kind }, message)]);
      }
    };
    add(found.errors, 'val-error');
    for (const { verdict } of remote.questions.values()) {
      add(verdict?.errors ?? [], 'val-error', true);
      add(verdict?.warnings ?? [], 'val-warning', true);
    }
    add(found.warnings, 'val-warning');

    for (const box of all(form, BOX)) {
      const own = submitted || touched.has(box) ? contents.get(box) : undefined;
      show(form, box, own ?? fromServer.get(box) ?? [], remote.questions.get(box.dataset.valMessages!)?.pending);
    }
    const isError = ({ className }: Element): boolean => className === 'val-error';
    const unplaced = contents.get(undefined) ?? [];
    if (submitted) {
      next = summarise(form, unplaced.filter(isError));
      for (const notes of all(form, '[data-val-notes]'))
        fill(
          notes,
          unplaced.filter((message) => !isError(message)),
        );
    }
    return [...contents.values()].flat().some(isError);
  }

  /** The remote checks that are under way. Those that wait for more typing are sent now. */
  const hurry = (): Promise<void>[] =>
    [...remote.questions.values()].flatMap((question) => {
      question.hurry?.();
      return question.pending ?? [];
    });

  const on = <Type extends keyof HTMLElementEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: HTMLElementEventMap[Type], control: HTMLInputElement) => void,
  ): void =>
    target.addEventListener(type, (event) => listener(event as never, event.target as never), {
      signal,
      capture: true,
    });

  // A message that appears while the mouse button is down moves what the user is clicking on, and the click is lost.
  let pressed = false;
  on(document, 'mousedown', () => (pressed = true));
  on(document, 'keydown', () => (pressed = false));
  on(document, 'mouseup', () => {
    pressed = false;
    setTimeout(() => signal.aborted || refresh());
  });
  on(form, 'focusout', (_, control) => {
    if (!control.matches('[name]:not(button)')) return;
    touched.add(boxFor(form, control.name));
    // A row that is being removed loses the focus while the rest still have their old numbers.
    if (!pressed) queueMicrotask(refresh);
  });

  /** The submit that waits for remote checks. */
  let waiting: Event | undefined;
  let resuming = false;
  on(form, 'input', (_, control) => {
    const box = boxFor(form, control.name ?? '');
    fromServer.delete(box);
    if (control.matches('select, [type=checkbox], [type=radio]')) touched.add(box);
    waiting = undefined;
    refresh();
  });
  on(form, 'reset', () => {
    touched.clear();
    submitted = false;
    for (const summary of all(form, '[data-val-summary]')) summary.hidden = true;
    setTimeout(refresh);
  });
  on(form, 'submit', (event) => {
    const button = event.submitter as HTMLButtonElement | null;
    if (button?.formNoValidate) {
      if (editRows(button)) hold(event);
      enhance(form);
      return void refresh();
    }
    submitted = true;
    if (!resuming) remote.retry();
    const blocked = refresh();
    const pending = hurry();
    if (blocked || pending.length > 0) hold(event);
    if (blocked) next?.focus();
    if (pending.length === 0) return;
    waiting = event;
    void Promise.all(pending).then(() => {
      if (waiting !== event || signal.aborted) return;
      resuming = true;
      form.requestSubmit(button);
      resuming = false;
    });
  });

  form.noValidate = true;
  guard(form, signal);
  refresh(true);
  return (form[ATTACHED] = {
    async validate() {
      submitted = true;
      remote.retry();
      refresh();
      await Promise.all(hurry());
      return !refresh();
    },
    detach: () => listening.abort(),
  });
}
