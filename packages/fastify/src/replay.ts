import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';

/** A field or a file from @fastify/multipart. */
export interface Part {
  readonly fields: object;
  readonly value?: unknown;
  /** Only a file has it. */
  toBuffer?(): Promise<Buffer>;
}

/** What a handler may pass to `request.file()` and its kin. */
interface ReadOptions {
  readonly limits?: Partial<Record<'fileSize' | 'fieldSize' | 'files' | 'fields' | 'parts', number>>;
  readonly throwFileSizeLimit?: boolean;
}

type Errors = Record<`${'Parts' | 'Files' | 'Fields'}LimitError` | 'RequestFileTooLargeError', new () => Error>;

/** The parser's methods for reading a request, over parts that have been read already. A call's own limits still hold. */
export function replayOf(parts: readonly Part[], server: FastifyInstance): object {
  const errors = Reflect.get(server, 'multipartErrors') as Errors;
  async function* files(options?: ReadOptions): AsyncGenerator<Part, undefined> {
    for await (const part of replayed(parts, errors, options)) if (part.toBuffer) yield part;
  }
  return {
    parts: (options?: ReadOptions) => replayed(parts, errors, options),
    files,
    file: async (options?: ReadOptions) => (await files(options).next()).value,
  };
}

async function* replayed(
  parts: readonly Part[],
  errors: Errors,
  options?: ReadOptions,
): AsyncGenerator<Part, undefined> {
  const { fileSize = Infinity, fieldSize = Infinity, ...most } = options?.limits ?? {};
  const throws = options?.throwFileSizeLimit !== false;
  const counts = { files: 0, fields: 0, parts: 0 };
  const isOver = (name: keyof typeof counts): boolean => ++counts[name] > (most[name] ?? Infinity);

  for (const part of parts) {
    if (isOver('parts')) throw new errors.PartsLimitError();
    if (!part.toBuffer) {
      if (isOver('fields')) throw new errors.FieldsLimitError();
      yield cutField(part, fieldSize);
      continue;
    }
    if (isOver('files')) throw new errors.FilesLimitError();
    const whole = await part.toBuffer();
    const truncated = whole.length > fileSize;
    const bytes = truncated ? whole.subarray(0, fileSize) : whole;
    const file = Object.assign(Readable.from(bytes), { truncated, bytesRead: bytes.length });
    if (!truncated) {
      yield Object.assign(part, { file });
      continue;
    }
    const tooLarge = throws ? Object.assign(new errors.RequestFileTooLargeError(), { part }) : undefined;
    yield Object.assign({}, part, {
      file,
      toBuffer: () => (tooLarge ? Promise.reject(tooLarge) : Promise.resolve(bytes)),
    });
    if (tooLarge) throw tooLarge;
  }
}

function cutField(part: Part, size: number): Part {
  if (typeof part.value !== 'string' || Buffer.byteLength(part.value) <= size) return part;
  return Object.assign({}, part, { value: Buffer.from(part.value).toString('utf8', 0, size), valueTruncated: true });
}
