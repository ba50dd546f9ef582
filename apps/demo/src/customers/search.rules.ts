import { inferValidator } from '@val/core';

/** This file imports nothing of Nest, so a browser can have it too. */
export const customerSearch = inferValidator({
  name: (c) => c.trim().required().length(2, 80).plainText(),
  limit: (c) => c.default(10).rejectNull().integer().range(1, 50),
});
