/**
 * The default label for a property's name. Abbreviations keep their capitals.
 *
 * @example
 * humanise('firstName'); // 'First name', as for 'first_name'
 */
export function humanise(name: string): string {
  const words = name.split(/[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
  const text = words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1) || name;
}
