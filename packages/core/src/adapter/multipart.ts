import { en } from '../locales/en.js';
import { lookUp } from '../messages/choose.js';
import { humanise } from '../messages/humanise.js';
import { render } from '../messages/render.js';
import type { Locale } from '../locales/locale.js';
import { formatPath, shorten } from '../paths/path.js';
import { isObject, isRecord, read, readPath, type Bag } from '../paths/read.js';
import { settingsOf } from '../run/options.js';
import type { Failure } from '../tree/failure.js';

/** What @fastify/multipart wraps a field or a file in. */
interface Part {
  readonly type: 'field' | 'file';
  readonly fieldname: string;
  /** All the parts of the request, by name. */
  readonly fields: Bag;
  readonly value?: unknown;
  readonly valueTruncated?: boolean;
  readonly filename?: string;
  readonly mimetype: string;
  readonly file?: { readonly truncated?: boolean; readonly bytesRead?: number };
  readonly _buf?: Uint8Array | null;
}

/** A multipart body as rules should see it. */
export interface MultipartBody {
  readonly fields: unknown;
  /** For the fields and files that the parser cut short at one of its limits. A body that has any must be refused. */
  readonly errors: Failure[];
}

export interface MultipartOptions {
  /** The request, if it was given to `watchMultipart`. */
  readonly request?: object;
  readonly locale?: Locale;
}

const partsByRequest = new WeakMap<object, Bag>();

/**
 * Remembers the parts that @fastify/multipart goes on to read. Under `attachFieldsToBody: 'keyValues'` the body says
 * neither what a file is called nor that a value was cut short. Call it before `preValidation`.
 *
 * @example
 * app.addHook('preParsing', async (request) => watchMultipart(request));
 */
export function watchMultipart(request: object): void {
  const parts = isObject(request) ? read(request, 'parts') : undefined;
  if (typeof parts !== 'function' || Object.hasOwn(request, 'parts')) return;
  Reflect.set(request, 'parts', async function* (options: unknown) {
    for await (const part of parts.call(request, options) as AsyncIterable<Part>) {
      partsByRequest.set(request, part.fields);
      yield part;
    }
  });
}

/**
 * Unwraps the fields of a body from @fastify/multipart, leaves its files whole, and leaves out the file inputs that
 * were left empty.
 *
 * @example
 * const { fields, errors } = readMultipart(request.body, { request });
 */
export function readMultipart(body: unknown, options?: MultipartOptions): MultipartBody {
  if (!isRecord(body)) return { fields: body, errors: [] };
  const { locale } = settingsOf({ locale: readPath(options, ['locale']) as Locale | undefined });
  const watched = partsByRequest.get(readPath(options, ['request']) as object) ?? {};
  const entries: [string, unknown][] = [];
  const errors: Failure[] = [];

  for (const [name, entry] of Object.entries(body)) {
    const sent: unknown[] = [entry].flat();
    const known = [read(watched, name) ?? []].flat() as Part[];
    const parts = sent.map((one) => (isPart(one) ? one : known.find((part) => (part.value ?? part._buf) === one)));
    if (parts.some((part) => part?.valueTruncated || part?.file?.truncated)) errors.push(cutShort(name, locale));

    const values = sent.flatMap((one, index) =>
      isEmptyUpload(parts[index] ?? one) ? [] : [valueOf(one, parts[index])],
    );
    const staysList = Array.isArray(entry) && (values.length > 1 || values.length === sent.length);
    if (staysList || values.length > 0) entries.push([name, staysList ? values : values[0]]);
  }
  return { fields: Object.fromEntries(entries), errors };
}

/**
 * Whether an upload is what a browser sends for a file input that was left empty: no name, and no bytes.
 *
 * @example
 * const avatar = isEmptyUpload(request.file) ? undefined : request.file;
 */
export function isEmptyUpload(upload: unknown): boolean {
  if (!isObject(upload)) return false;
  if (isPart(upload)) return upload.type === 'file' && !upload.filename && sizeOf(upload) === 0;
  const name = read(upload, 'originalname') ?? read(upload, 'filename') ?? read(upload, 'name');
  if (ArrayBuffer.isView(upload)) return !name && upload.byteLength === 0;
  const isUpload = !isRecord(upload) || Object.hasOwn(upload, 'originalname');
  return isUpload && name === '' && read(upload, 'size') === 0;
}

/** Only a real part points back at all the fields, which no JSON from a client can do. */
function isPart(entry: unknown): entry is Part {
  const { fieldname, fields } = (entry ?? {}) as Partial<Part>;
  return typeof fieldname === 'string' && [fields?.[fieldname]].flat().includes(entry);
}

const sizeOf = ({ _buf, file }: Part): number | undefined => _buf?.byteLength ?? file?.bytesRead;

function valueOf(entry: unknown, part: Part | undefined): unknown {
  if (part?.type !== 'file') return entry === part ? part?.value : entry;
  // The tag marks a file as no plain record, so that `unknownKeys` leaves its members alone.
  if (entry === part) return annotated(part, { [Symbol.toStringTag]: 'File', size: sizeOf(part) });
  const { filename, mimetype } = part;
  return entry === part._buf ? annotated(entry as object, { filename, mimetype, size: sizeOf(part) }) : entry;
}

/** Adds members that neither a copy nor JSON shows. */
function annotated(target: object, members: object): object {
  for (const key of Reflect.ownKeys(members)) {
    if (!Object.hasOwn(target, key))
      Object.defineProperty(target, key, { value: Reflect.get(members, key), writable: true });
  }
  return target;
}

function cutShort(name: string, locale: Locale): Failure {
  const path = formatPath([name]);
  const label = read(locale.labels ?? {}, path) ?? humanise(shorten(name));
  const message = render(
    lookUp(locale, 'truncated', 'default') ?? lookUp(en, 'truncated', 'default')!,
    { label },
    locale,
  );
  return { path, segments: [name], code: 'truncated', message, params: {} };
}
