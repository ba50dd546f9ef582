// What a browser gives for a file input. `file` is how a value under `file()` is read, and `files` a list of such.

export const isUpload = (type: string | undefined): boolean => type === 'file' || type === 'files';

const hasTag = (value: unknown, tag: string): boolean =>
  typeof value === 'object' && Object.prototype.toString.call(value) === `[object ${tag}]`;

/** A form posts this for an input that was left empty. */
export const isNoFile = (value: unknown): boolean =>
  hasTag(value, 'File') && (value as { name?: unknown }).name === '' && (value as { size?: unknown }).size === 0;

/** An empty input is missing. Its `FileList` is its one file, and under `each` what it gives is a list. */
export function readUpload(type: string, value: unknown): unknown {
  const isList = hasTag(value, 'FileList') || (type === 'files' && Array.isArray(value) && value.some(isNoFile));
  if (!isList && !hasTag(value, 'File')) return value;
  const files = (isList ? Array.from(value as ArrayLike<unknown>) : [value]).filter((file) => !isNoFile(file));
  if (files.length === 0) return undefined;
  return files.length === 1 && type === 'file' ? files[0] : files;
}
