// The alias in the config reaches only what the tests import. This makes `require`, in Val and in Nest, load 0.14 too.
import assert from 'node:assert/strict';
import Module, { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const names = ['class-validator', 'class-validator/package.json'];
const files = new Map(names.map((name) => [name, require.resolve(name)]));
const resolve = Module._resolveFilename;
Module._resolveFilename = (request, ...rest) => files.get(request) ?? resolve.call(Module, request, ...rest);

const requireInVal = createRequire(require.resolve('@val/nestjs'));
assert.match(requireInVal('class-validator/package.json').version, /^0\.14\./);
assert.equal((await import('class-validator')).Validator, requireInVal('class-validator').Validator);
