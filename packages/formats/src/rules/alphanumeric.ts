import { defineFormat, isSwitch, type Format } from '../define-format.js';

const PATTERN = /^[A-Za-z\d]+$/;
// Some letters and marks show as nothing, such as the Hangul filler. A mark needs a letter to stand on.
const OUT_OF_PLACE = /^\p{M}|[^\p{L}\p{M}\p{Nd}]|\p{Default_Ignorable_Code_Point}/u;

/**
 * Only letters and digits: those of ASCII, or with `anyScript` those of every language.
 *
 * @example
 * v.ruleFor((m) => m.username).required().use(alphanumeric);
 */
export const alphanumeric: Format<{ anyScript?: boolean }> = defineFormat({
  code: 'alphanumeric',
  parameters: { anyScript: 'flag?' },
  accepts: ({ anyScript }) => isSwitch(anyScript),
  test: (text, { anyScript }) => (anyScript ? text !== '' && !OUT_OF_PLACE.test(text) : PATTERN.test(text)),
  // Many readers of JSON Schema have no `\p`. Without a schema the check is listed as unchecked.
  jsonSchema: ({ anyScript }) => (anyScript ? undefined : { pattern: PATTERN.source }),
  message: '{label} must have only letters and digits',
  translations: {
    ar: 'يجب أن يحتوي الحقل «{label}» على أحرف وأرقام فقط',
    de: 'Das Feld „{label}“ darf nur Buchstaben und Ziffern enthalten',
    es: 'El campo {label} solo puede contener letras y números',
    fa: '«{label}» باید فقط شامل حروف و ارقام باشد',
    fr: 'Le champ {label} ne doit contenir que des lettres et des chiffres',
    he: 'השדה "{label}" יכול להכיל רק אותיות וספרות',
    hi: '{label} में केवल अक्षर और अंक होने चाहिए',
    id: '{label} hanya boleh berisi huruf dan angka',
    it: 'Il campo {label} può contenere solo lettere e cifre',
    ja: '{label}には文字と数字のみを入力してください',
    ko: '{label} 값에는 문자와 숫자만 사용할 수 있습니다',
    nl: 'Het veld {label} mag alleen letters en cijfers bevatten',
    pl: 'Pole „{label}” może zawierać tylko litery i cyfry',
    pt: 'O campo {label} deve conter apenas letras e números',
    ru: 'Поле «{label}» может содержать только буквы и цифры',
    tr: '{label} alanı yalnızca harf ve rakam içermelidir',
    uk: 'Поле «{label}» може містити лише літери та цифри',
    vi: '{label} chỉ được chứa chữ cái và chữ số',
    zh: '{label}只能包含字母和数字',
  },
});
