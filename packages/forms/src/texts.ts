import type { Locale } from '@val/core';

const KEYS = ['submit', 'summary', 'yes', 'no', 'add', 'remove'] as const;

/** The words that forms and details add of their own. */
export type FormTexts = Readonly<Record<(typeof KEYS)[number], string>>;

// In the order of KEYS, for the languages that core has. The translations are model-written.
const BY_LANGUAGE = new Map(
  Object.entries({
    en: ['Submit', 'There is a problem', 'Yes', 'No', 'Add', 'Remove'],
    ar: ['إرسال', 'توجد مشكلة', 'نعم', 'لا', 'إضافة', 'إزالة'],
    de: ['Absenden', 'Bitte Eingaben prüfen', 'Ja', 'Nein', 'Hinzufügen', 'Entfernen'],
    es: ['Enviar', 'Hay un problema', 'Sí', 'No', 'Añadir', 'Quitar'],
    fa: ['ارسال', 'مشکلی وجود دارد', 'بله', 'خیر', 'افزودن', 'حذف'],
    fr: ['Envoyer', 'Il y a un problème', 'Oui', 'Non', 'Ajouter', 'Retirer'],
    he: ['שליחה', 'יש בעיה', 'כן', 'לא', 'הוספה', 'הסרה'],
    hi: ['जमा करें', 'एक समस्या है', 'हाँ', 'नहीं', 'जोड़ें', 'हटाएँ'],
    id: ['Kirim', 'Ada masalah', 'Ya', 'Tidak', 'Tambah', 'Hapus'],
    it: ['Invia', 'C’è un problema', 'Sì', 'No', 'Aggiungi', 'Rimuovi'],
    ja: ['送信', '入力内容を確認してください', 'はい', 'いいえ', '追加', '削除'],
    ko: ['제출', '입력 내용을 확인해 주세요', '예', '아니요', '추가', '삭제'],
    nl: ['Verzenden', 'Er is een probleem', 'Ja', 'Nee', 'Toevoegen', 'Verwijderen'],
    pl: ['Wyślij', 'Wystąpił problem', 'Tak', 'Nie', 'Dodaj', 'Usuń'],
    pt: ['Enviar', 'Há um problema', 'Sim', 'Não', 'Adicionar', 'Remover'],
    ru: ['Отправить', 'Проверьте введённые данные', 'Да', 'Нет', 'Добавить', 'Удалить'],
    tr: ['Gönder', 'Bir sorun var', 'Evet', 'Hayır', 'Ekle', 'Kaldır'],
    uk: ['Надіслати', 'Перевірте введені дані', 'Так', 'Ні', 'Додати', 'Видалити'],
    vi: ['Gửi', 'Đã có lỗi', 'Có', 'Không', 'Thêm', 'Xóa'],
    zh: ['提交', '请检查填写内容', '是', '否', '添加', '删除'],
  }),
);

/** Each text from the option, else from the locale's message `form.<key>`, else from the table. */
export function textsFor(locale: Locale | undefined, given: Partial<FormTexts> = {}): FormTexts {
  const builtIn = BY_LANGUAGE.get(locale?.code.split('-')[0]!.toLowerCase() ?? '') ?? BY_LANGUAGE.get('en')!;
  const texts = KEYS.map((key, index) => {
    const message = locale?.messages[`form.${key}`];
    return [key, given[key] ?? (typeof message === 'string' ? message : builtIn[index])];
  });
  return Object.fromEntries(texts);
}
