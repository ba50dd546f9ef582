import type { Rule } from '@val/core';
import { filetypemime } from 'magic-bytes.js';
import { firstBytesOf } from '../first-bytes.js';
import { mustBeValid } from '../sentences.js';

interface ContentOptions {
  /** Media types, such as `'image/png'` or `'image/*'`. */
  types: readonly string[];
}

const isText = (bytes: Uint8Array): boolean => bytes.every((byte) => byte >= 32 || (byte >= 9 && byte <= 13));

/** Text may begin as a picture does, as with `BM`, and SVG can hold scripts. So `image/*` and its kin take no text. */
function isOfType(bytes: Uint8Array, types: readonly string[]): boolean {
  const isMedia = (type: string): boolean => /^(?:image|audio|video)\/(?!svg)/.test(type);
  const found = filetypemime(bytes).filter((type) => !(isMedia(type) && isText(bytes)));
  const suits = (wanted: string): boolean =>
    wanted.endsWith('/*')
      ? found.some((type) => type.startsWith(wanted.slice(0, -1)) && !type.includes('svg'))
      : found.includes(wanted);
  return types.some((type) => suits(type.toLowerCase()));
}

const rule = {
  code: 'fileContent',
  async: true,
  parameters: { types: 'texts' },
  accepts: ({ types, ...others }: ContentOptions): boolean =>
    Object.keys(others).length === 0 &&
    Array.isArray(types) &&
    types.length > 0 &&
    types.every((type) => /^[\w-]+\/(?:\*|[\w.+-]+)$/.test(type)),
  async test(file: unknown, { types }: ContentOptions): Promise<boolean> {
    const bytes = await firstBytesOf(file);
    return bytes !== undefined && isOfType(bytes, types);
  },
  message: '{label} must be a valid file of one of these types: {types}',
  translations: mustBeValid({
    ar: 'ملف صالح ({types})',
    de: 'eine gültige Datei ({types})',
    es: 'un archivo válido ({types})',
    fa: 'فایل ({types})',
    fr: 'un fichier valide ({types})',
    he: 'קובץ תקין ({types})',
    hi: 'फ़ाइल ({types})',
    id: 'berkas ({types})',
    it: 'un file valido ({types})',
    ja: 'ファイル（{types}）',
    ko: '파일({types})',
    nl: 'een geldig bestand ({types})',
    pl: 'prawidłowy plik ({types})',
    pt: 'um arquivo válido ({types})',
    ru: 'корректный файл ({types})',
    tr: 'dosya ({types})',
    uk: 'коректний файл ({types})',
    vi: 'tệp ({types})',
    zh: '文件（{types}）',
  }),
};

type FileContent = Rule<unknown, ContentOptions>;

/**
 * A file whose first bytes are those of one of the types, whatever type its sender declares. It is async. Like the other
 * rules, it also takes its options from `use`.
 *
 * @example
 * v.ruleFor((m) => m.photo).file({ maxBytes: 2_000_000 }).use(fileContent({ types: ['image/png', 'image/jpeg'] }));
 */
export const fileContent: FileContent & ((options: ContentOptions) => FileContent) = Object.freeze(
  Object.assign((params: ContentOptions): FileContent => Object.freeze({ ...rule, params }), rule),
);
