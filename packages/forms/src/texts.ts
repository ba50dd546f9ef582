import type { Locale } from '@val/core';

const KEYS = ['submit', 'summary', 'yes', 'no', 'add', 'remove', 'required', 'example'] as const;

/** The words that forms and details add of their own. */
export type FormTexts = Omit<Texts, 'required' | 'example'> & Partial<Texts>;
export type Texts = Readonly<Record<(typeof KEYS)[number], string>>;

// In the order of KEYS, for the languages that core has. The translations are model-written.
const BY_LANGUAGE = new Map(
  Object.entries({
    en: ['Submit', 'There is a problem', 'Yes', 'No', 'Add', 'Remove', '(required)', 'e.g. {value}'],
    ar: ['إرسال', 'توجد مشكلة', 'نعم', 'لا', 'إضافة', 'إزالة', '(مطلوب)', 'مثال: {value}'],
    de: [
      'Absenden',
      'Bitte Eingaben prüfen',
      'Ja',
      'Nein',
      'Hinzufügen',
      'Entfernen',
      '(Pflichtfeld)',
      'z. B. {value}',
    ],
    es: ['Enviar', 'Hay un problema', 'Sí', 'No', 'Añadir', 'Quitar', '(obligatorio)', 'p. ej. {value}'],
    fa: ['ارسال', 'مشکلی وجود دارد', 'بله', 'خیر', 'افزودن', 'حذف', '(الزامی)', 'مثال: {value}'],
    fr: ['Envoyer', 'Il y a un problème', 'Oui', 'Non', 'Ajouter', 'Retirer', '(obligatoire)', 'p. ex. {value}'],
    he: ['שליחה', 'יש בעיה', 'כן', 'לא', 'הוספה', 'הסרה', '(חובה)', 'לדוגמה: {value}'],
    hi: ['जमा करें', 'एक समस्या है', 'हाँ', 'नहीं', 'जोड़ें', 'हटाएँ', '(आवश्यक)', 'जैसे {value}'],
    id: ['Kirim', 'Ada masalah', 'Ya', 'Tidak', 'Tambah', 'Hapus', '(wajib)', 'mis. {value}'],
    it: ['Invia', 'C’è un problema', 'Sì', 'No', 'Aggiungi', 'Rimuovi', '(obbligatorio)', 'ad es. {value}'],
    ja: ['送信', '入力内容を確認してください', 'はい', 'いいえ', '追加', '削除', '（必須）', '例: {value}'],
    ko: ['제출', '입력 내용을 확인해 주세요', '예', '아니요', '추가', '삭제', '(필수)', '예: {value}'],
    nl: ['Verzenden', 'Er is een probleem', 'Ja', 'Nee', 'Toevoegen', 'Verwijderen', '(verplicht)', 'bijv. {value}'],
    pl: ['Wyślij', 'Wystąpił problem', 'Tak', 'Nie', 'Dodaj', 'Usuń', '(wymagane)', 'np. {value}'],
    pt: ['Enviar', 'Há um problema', 'Sim', 'Não', 'Adicionar', 'Remover', '(obrigatório)', 'ex.: {value}'],
    ru: [
      'Отправить',
      'Проверьте введённые данные',
      'Да',
      'Нет',
      'Добавить',
      'Удалить',
      '(обязательно)',
      'напр. {value}',
    ],
    tr: ['Gönder', 'Bir sorun var', 'Evet', 'Hayır', 'Ekle', 'Kaldır', '(zorunlu)', 'örn. {value}'],
    uk: ['Надіслати', 'Перевірте введені дані', 'Так', 'Ні', 'Додати', 'Видалити', '(обов’язково)', 'напр. {value}'],
    vi: ['Gửi', 'Đã có lỗi', 'Có', 'Không', 'Thêm', 'Xóa', '(bắt buộc)', 'ví dụ: {value}'],
    zh: ['提交', '请检查填写内容', '是', '否', '添加', '删除', '（必填）', '例如 {value}'],
  }),
);

/** Each text from the option, else from the locale's message `form.<key>`, else from the table. */
export function textsFor(locale: Locale | undefined, given: Partial<FormTexts> = {}): Texts {
  const builtIn = BY_LANGUAGE.get(locale?.code.split('-')[0]!.toLowerCase() ?? '') ?? BY_LANGUAGE.get('en')!;
  const texts = KEYS.map((key, index) => {
    const message = locale?.messages[`form.${key}`];
    return [key, `${given[key] ?? (typeof message === 'string' ? message : builtIn[index])}`];
  });
  return Object.fromEntries(texts);
}

/** The locale's tag for `Intl`, or English if that refuses it. */
export function tagOf(locale: Locale | undefined): Intl.Locale {
  try {
    return new Intl.Locale(locale?.code.replaceAll('_', '-') ?? 'en');
  } catch {
    return new Intl.Locale('en');
  }
}

/** Whether the locale's script runs from right to left. */
export const isRightToLeft = (locale: Locale | undefined): boolean =>
  /^(?:Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa)$/.test(tagOf(locale).maximize().script ?? '');
