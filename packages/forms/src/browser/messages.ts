import { all, controlsNamed, create, fill, setFlag } from './dom.js';

// A box is the element that holds one field's messages.

export const BOX = '[data-val-messages]';
let made = 0;

/** The box for a path. A control in a hand-made form gets one at first need. */
export function boxFor(form: HTMLFormElement, path: string): HTMLElement | undefined {
  const controls = controlsNamed(form, path);
  const last = controls.at(-1);
  let [box] = all(form, `[data-val-messages="${CSS.escape(path)}"]`);
  if (!box && last) {
    const id = `val-messages-${made++}`;
    box = create('div', { id, class: 'val-messages', 'data-val-messages': path, 'aria-live': 'polite' });
    (last.closest('label') ?? last).after(box);
    for (const control of controls)
      control.setAttribute('aria-describedby', `${control.getAttribute('aria-describedby') ?? ''} ${id}`.trim());
  }
  // The boxes of a group, or the options of a multiple select, share the name of their list.
  const list = path.replace(/\[\d+\]$/, '');
  return box ?? (list === path ? undefined : boxFor(form, list));
}

const hasError = (box: Element): boolean => all(box, '.val-error').length > 0;
const targetOf = (form: HTMLFormElement, box: HTMLElement): HTMLElement =>
  controlsNamed(form, box.dataset.valMessages!)[0] ?? box.parentElement!;

export function show(form: HTMLFormElement, box: HTMLElement, content: readonly Element[], busy: unknown): void {
  fill(box, content);
  for (const control of controlsNamed(form, box.dataset.valMessages!)) {
    setFlag(control, 'aria-invalid', hasError(box));
    setFlag(control, 'aria-busy', busy);
  }
}

/** Lists the errors that the boxes show, and `others`. It gives the element at which the user should go on. */
export function summarise(form: HTMLFormElement, others: readonly Element[]): HTMLElement {
  const failed = all(form, BOX).filter(hasError);
  const links = failed.flatMap((box) => {
    const { id } = targetOf(form, box);
    return all(box, '.val-error').map(({ textContent }) =>
      id ? create('a', { href: `#${id}` }, textContent!) : textContent!,
    );
  });
  const items = [...links, ...others.map(({ textContent }) => textContent!)].map((item) => create('li', {}, item));

  let [summary] = all(form, '[data-val-summary]');
  if (!summary)
    form.prepend(
      (summary = create('div', { class: 'val-summary', 'data-val-summary': '', role: 'alert', tabindex: '-1' })),
    );
  fill(all(summary, 'ul')[0] ?? summary.appendChild(create('ul', {})), items);
  summary.hidden = items.length === 0;
  return failed[0] ? targetOf(form, failed[0]) : summary;
}
