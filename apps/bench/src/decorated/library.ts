import type { BadRequestException, ValidationPipe } from '@nestjs/common';
import type { Check, Library } from '../harness/workload.js';
import { dtos } from './dtos.js';

export const OPTIONS = { whitelist: true, transform: true };

const none = (): number => 0;
const countOf = (exception: BadRequestException): number =>
  (exception.getResponse() as { message: string[] }).message.length;

/** One pipe for every DTO, as an application has. */
export function libraryOf(pipe: ValidationPipe): Library {
  const checkOf = (metatype: new () => object): Check => {
    const metadata = { type: metatype === dtos.paging ? 'query' : 'body', metatype } as const;
    return (input) => pipe.transform(input, metadata).then(none, countOf);
  };
  return Object.fromEntries(Object.entries(dtos).map(([task, dto]) => [task, () => checkOf(dto)]));
}
