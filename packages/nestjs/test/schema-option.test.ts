import { Body } from '@nestjs/common';
import { createValidator, validatorFor } from '@val/core';
import { describe, expect, it } from 'vitest';
import { Line } from './support/models.js';
import { serveRoute } from './support/route.js';

describe('@Body({ schema })', () => {
  it("runs Val's rules under the options of the module", async () => {
    const { post } = await serveRoute(Body({ schema: validatorFor(Line)! }), Object, {
      whitelist: true,
      requireValidator: true,
    });
    expect((await post('/', { sku: 'A', quantity: 1, x: 1 })).body).toEqual({ sku: 'A', quantity: 1 });
    expect((await post('/', { sku: 'A' })).body.message).toEqual(['Quantity is required']);
  });

  it("runs the DTO's rules beside the schema's", async () => {
    const schema = createValidator<{ id: number }>((v) => v.ruleFor((m) => m.id).required());
    const { post } = await serveRoute(Body({ schema }), Line);
    expect((await post('/', { sku: 'A' })).body.message).toEqual(['Id is required', 'Quantity is required']);
  });

  it("does not leave another library's schema unread in silence", async () => {
    const schema = { '~standard': { version: 1, vendor: 'other', validate: () => ({ issues: [] }) } } as const;
    await expect(serveRoute(Body({ schema }), Object, { requireValidator: true })).rejects.toThrow(
      /StandardSchemaValidationPipe/,
    );
  });
});
