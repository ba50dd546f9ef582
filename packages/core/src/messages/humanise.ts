/**
 * The default label for a property's name. Abbreviations keep their capitals, and a name that is all in capitals, as
 * an environment variable's is, stays as it is written.
 *
 * @example
 * humanise('firstName'); // 'First name', as for 'first_name'
 */
export function humanise(name: string): string {
  if (/\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name)) return name;
  const words = name.split(/[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
  // A single capital at the end is a name, as in `planB`. Further in it is mostly a word, as in `isAMember`.
  const keepsCase = (word: string, at: number): boolean =>
    /^\p{Lu}[\p{Lu}\d]/u.test(word) || (word.length === 1 && at === words.length - 1);
  const text = words.map((word, at) => (keepsCase(word, at) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1) || name;
}
