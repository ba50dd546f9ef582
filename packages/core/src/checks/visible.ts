// What leaves no mark: white space, controls, what Unicode tells fonts to ignore (zero-width characters, fillers,
// direction marks, tags), the marks around an annotation, the empty Braille cell and the null notehead.
export const VISIBLE = /[^\s\p{Cc}\p{DI}\ufff9-\ufffb\u2800\u{1d159}]/u;

/** Whether a reader would see anything. Text without that is blank. */
export function hasText(text: string): boolean {
  // Most text starts with a printable ASCII character, which settles it.
  const first = text === '' ? 0 : text.charCodeAt(0);
  return (first > 32 && first < 127) || VISIBLE.test(text);
}

/** Whether a reader would see every character. */
export function isAllVisible(text: string): boolean {
  if (!/[^!-~]/.test(text)) return true;
  for (const character of text) if (!VISIBLE.test(character)) return false;
  return true;
}
