import { BadRequestException } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';

// Nest's error handler goes by the class, and Fastify's by `statusCode`.
const refusal = (message: string): Error => Object.assign(new BadRequestException(message), { statusCode: 400 });

/** UTF-8, or the UTF-16 that Windows tools write, which starts with a mark. The mark is dropped. */
function decode(bytes: Buffer): string | undefined {
  const mark = bytes.subarray(0, 2).toString('hex');
  try {
    const text = new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8', { fatal: true }).decode(
      bytes,
    );
    // UTF-16 without a mark, and UTF-32, read as text that is full of these. JSON has none.
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function syntaxProblem(text: string): string {
  try {
    JSON.parse(text);
    return 'The body has the key __proto__ or constructor.prototype, which is not allowed.';
  } catch (error) {
    // The parser's own message quotes the body, which may hold a password.
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const line = position === undefined ? '' : ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    return `The body is not valid JSON${line}. Look for comments, trailing commas, or quotes other than ".`;
  }
}

/** Replaces Fastify's JSON parser, which mangles text in another encoding and does not say what is wrong with a body. */
export function jsonBodies(server: FastifyInstance): void {
  const parse = server.getDefaultJsonParser('error', 'error');
  server.removeContentTypeParser('application/json');
  server.addContentTypeParser('application/json', { parseAs: 'buffer' }, (request, bytes: Buffer, done) => {
    const text = decode(bytes);
    if (text === undefined) return done(refusal('The body is not UTF-8 text. Save it with the encoding UTF-8.'));
    if (text.trim() === '') return done(refusal('The body is empty.'));
    return void parse(request, text, (error, body) => done(error && refusal(syntaxProblem(text)), body));
  });
}
