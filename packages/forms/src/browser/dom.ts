// A form's controls hide its members of the same name (`elements`, `action`, `id`), so everything goes by queries.

export const all = <Found extends Element = HTMLElement>(root: ParentNode, selector: string): Found[] => [
  ...root.querySelectorAll<Found>(selector),
];

export const controlsNamed = (form: HTMLFormElement, name: string): HTMLInputElement[] =>
  all(form, `[name="${CSS.escape(name)}"]:not([type=hidden],button)`);

/** An element whose content is given as nodes and text, never as markup. */
export function create(name: string, attributes: Record<string, string>, ...content: (Node | string)[]): HTMLElement {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...content);
  return element;
}

export function setFlag(element: Element, attribute: string, on: unknown): void {
  if (on) element.setAttribute(attribute, 'true');
  else element.removeAttribute(attribute);
}

/** Replaces the content only if it differs, since a screen reader reads each change aloud. */
export function fill(element: Element, content: readonly Element[]): void {
  if (element.innerHTML !== content.map((node) => node.outerHTML).join('')) element.replaceChildren(...content);
}
