import { fileURLToPath } from 'node:url';
import { createValidator } from '@val/core';

export const environmentValidator = createValidator<{ PORT: number; DATABASE_FILE: string }>((v) => {
  v.ruleFor((e) => e.PORT)
    .default(3000)
    .integer()
    .range(0, 65_535);
  v.ruleFor((e) => e.DATABASE_FILE)
    .default(fileURLToPath(new URL('../demo.sqlite', import.meta.url)))
    .string();
});
