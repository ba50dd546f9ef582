/**
 * "… must be a valid $" in each of core's languages but English, model-written. Where "valid" agrees with the noun, it
 * is left to the phrase that takes the place of `$`, and so are the article and the case.
 */
const SENTENCES = {
  ar: 'يجب أن يحتوي الحقل «{label}» على $',
  de: 'Das Feld „{label}“ muss $ enthalten',
  es: 'El campo {label} debe ser $',
  fa: '«{label}» باید یک $ معتبر باشد',
  fr: 'Le champ {label} doit être $',
  he: 'השדה "{label}" חייב להכיל $',
  hi: '{label} में मान्य $ होना चाहिए',
  id: '{label} harus berupa $ yang valid',
  it: 'Il campo {label} deve essere $',
  ja: '{label}には有効な$を入力してください',
  ko: '{label} 값은 올바른 $ 형식이어야 합니다',
  nl: 'Het veld {label} moet $ bevatten',
  pl: 'Pole „{label}” musi zawierać $',
  pt: 'O campo {label} deve ser $',
  ru: 'Поле «{label}» должно содержать $',
  tr: '{label} alanı geçerli bir $ olmalıdır',
  uk: 'Поле «{label}» має містити $',
  vi: '{label} phải là $ hợp lệ',
  zh: '{label}必须是有效的$',
};

export type Translations = Readonly<typeof SENTENCES>;

/** A format's messages, from what each language calls it. */
export function mustBeValid(phrases: Translations): Translations {
  const messages = { ...SENTENCES };
  for (const language of Object.keys(messages) as (keyof Translations)[]) {
    messages[language] = SENTENCES[language].replace('$', phrases[language]);
  }
  return messages;
}
