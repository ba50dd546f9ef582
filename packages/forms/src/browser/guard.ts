import { NUMBER, REMOVE } from '../names.js';
import { all } from './dom.js';

// What the script does for a form whether or not it has rules.

/** A post that gives a download, or that the user stops, leaves the page in place. After this long it may be repeated. */
const REPEAT_AFTER = 10_000;

export function hold(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Gives the inputs what is safe only with a script: a date's picker, and a keypad only if it has the form's comma. */
export function enhance(form: HTMLFormElement): void {
  for (const input of all<HTMLInputElement>(form, '[data-val-picker]')) {
    const { value } = input;
    Object.assign(input, JSON.parse(input.dataset.valPicker!));
    delete input.dataset.valPicker;
    // A picker empties itself of a text that it cannot show.
    if (value && !input.value) Object.assign(input, { type: 'text', value });
  }
  // A phone's keypad has the decimal separator of the phone's language, and no other.
  const separator = (1.5).toLocaleString(undefined, { numberingSystem: 'latn' })[1];
  if (all(form, `[name="${NUMBER}"]:not([value*="${separator}8:"])`).length > 0)
    for (const input of all(form, '[inputmode=decimal]')) input.inputMode = 'text';
}

const buttonOf = ({ submitter }: SubmitEvent): string =>
  ['name', 'value', 'formaction'].map((name) => submitter?.getAttribute(name)).join();

/** Keeps a form from being posted twice, or without a date that is half filled in. */
export function guard(form: HTMLFormElement, signal?: AbortSignal): void {
  let posted: SubmitEvent | undefined;
  const forget = (): void => (posted = undefined);
  const repeats = (event: SubmitEvent): boolean =>
    posted?.defaultPrevented === false &&
    event.timeStamp - posted.timeStamp < REPEAT_AFTER &&
    buttonOf(event) === buttonOf(posted);

  function onSubmit(event: SubmitEvent): void {
    const unreadable = all<HTMLInputElement>(form, 'input[name]:enabled').find(({ validity }) => validity.badInput);
    if (unreadable || repeats(event)) hold(event);
    else posted = event;
    unreadable?.reportValidity();
  }

  // The next row moves under the pointer, and the second half of a double click would remove that one too.
  function onClick(event: MouseEvent): void {
    if (event.detail > 1 && (event.target as HTMLButtonElement).name === REMOVE) hold(event);
  }

  form.addEventListener('submit', onSubmit, { signal });
  form.addEventListener('click', onClick, { signal });
  form.addEventListener('input', forget, { signal });
  addEventListener('pageshow', forget, { signal });
  enhance(form);
}
