import { ADD, idPart, REMOVE } from '../names.js';
import { all } from './dom.js';

function rename(element: Element, from: string, to: string): void {
  const isMarker = element.matches('[name^="val:"]');
  for (const attribute of element.attributes) {
    const { name, value } = attribute;
    if (/^(?:id|for|aria-\w+by)$/.test(name)) {
      attribute.value = value.replace(/\S+/g, (id) => id.replace(idPart(from), () => idPart(to)));
    } else if (name === (isMarker ? 'value' : 'name') || name.startsWith('data-val-')) {
      attribute.value = value.replace(from, () => to);
    }
  }
  for (const child of (element instanceof HTMLTemplateElement ? element.content : element).children)
    rename(child, from, to);
}

function place(row: HTMLElement, list: HTMLElement, index: number): void {
  rename(row, row.dataset.valRow!, `${list.dataset.valList}[${index}]`);
  all(row, '[data-val-number]')[0]?.replaceChildren(`${index + 1}`);
}

/** Does what a list's Add or Remove button asks for. False means that the server has to. */
export function editRows(button: HTMLButtonElement): boolean {
  const list = button.closest<HTMLElement>('[data-val-list]');
  if (!list) return false;
  const rows = (): HTMLElement[] => all(list, ':scope > [data-val-row]');
  if (button.name === REMOVE) {
    button.closest('[data-val-row]')!.remove();
    rows().forEach((row, index) => place(row, list, index));
    list.focus();
    return true;
  }
  const [template] = all<HTMLTemplateElement>(list, ':scope > template');
  if (button.name !== ADD || !template) return false;
  const row = document.importNode(template.content.firstElementChild as HTMLElement, true);
  place(row, list, rows().length);
  template.before(row);
  all(row, 'input:not([type=hidden]), select, textarea')[0]?.focus();
  return true;
}
