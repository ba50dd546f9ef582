import { expect, it } from 'vitest';
import { bundled, PROGRAMS } from '../dist/sections/bundle.js';

it('weighs a bundle that validates', async () => {
  const code = await bundled(PROGRAMS.Val);
  const { default: validator } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  expect(validator.validate({ email: 'ada' }).errors).toMatchObject([{ path: 'email', code: 'email' }]);
});
