/** Enough for every signature but that of a disc image. */
const LENGTH = 4100;

/** The members by which the kinds of upload give their content. */
interface Upload {
  slice?(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
  toBuffer?(): Promise<Uint8Array>;
  readonly buffer?: unknown;
  readonly path?: unknown;
  readonly size?: unknown;
}

/** As much of Node's `fs/promises` as is used. It is asked for at run time, so that the package bundles for a browser. */
interface Files {
  stat(path: string): Promise<{ readonly size: number; isFile(): boolean }>;
  open(path: string): Promise<{
    read(into: Uint8Array): Promise<{ readonly bytesRead: number }>;
    close(): Promise<void>;
  }>;
}

/** The start of a `File`, a buffer, a part of `@fastify/multipart` or a file from multer. Undefined for any other value. */
export async function firstBytesOf(value: unknown): Promise<Uint8Array | undefined> {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, Math.min(value.byteLength, LENGTH));
  const upload = Object(value) as Upload;
  if (typeof upload.toBuffer === 'function') return firstBytesOf(await upload.toBuffer());
  if ('arrayBuffer' in upload && typeof upload.slice === 'function')
    return new Uint8Array(await upload.slice(0, LENGTH).arrayBuffer());
  if (ArrayBuffer.isView(upload.buffer)) return firstBytesOf(upload.buffer);
  return typeof upload.path === 'string' ? fromDisk(upload.path, upload.size) : undefined;
}

/** Multer's record is plain data, so it is believed only if it tells the truth about an ordinary file. */
async function fromDisk(path: string, size: unknown): Promise<Uint8Array | undefined> {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  const files = process?.getBuiltinModule?.('node:fs/promises') as Files | undefined;
  const found = await files?.stat(path).catch(() => undefined);
  if (!found?.isFile() || found.size !== size) return undefined;
  const file = await files!.open(path).catch(() => undefined);
  try {
    const bytes = new Uint8Array(LENGTH);
    return file && bytes.subarray(0, (await file.read(bytes)).bytesRead);
  } finally {
    await file?.close();
  }
}
