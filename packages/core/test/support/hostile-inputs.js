// Run by limits.test.ts in a process with a small heap. It prints what each input ended with.
import { configure, createValidator } from '@val/core';

configure({ compile: process.env.VAL_ENGINE === 'compiled' && 'eager' });

const summary = ({ errors, truncated }) => ({
  codes: [...new Set(errors.map(({ code }) => code))],
  count: errors.length,
  truncated,
});
const million = (make) => Array.from({ length: 1_000_000 }, make);
const list = (build) => createValidator((v) => build(v.ruleForEach((m) => m)));
const whole = (build) => createValidator((v) => build(v.ruleFor((m) => m)));

function nest(depth, wrap) {
  let node = {};
  for (let level = 0; level < depth; level++) node = wrap(node);
  return node;
}

/** Twenty nodes, each a child of all. */
function tangle() {
  const children = Array.from({ length: 20 }, () => ({ name: ' a' }));
  for (const node of children) node.children = children;
  return children[0];
}

function tree(extra = () => {}) {
  const validator = createValidator((v) => {
    v.ruleForEach('children')
      .apply(extra)
      .setValidator(() => validator);
    v.ruleFor('name').string();
  });
  return validator;
}

const deep = nest(100_000, (node) => ({ children: [node] }));
const slowTree = tree((chain) => chain.mustAsync(async () => true));
const MEGABYTE = 2 ** 20;
const texts = ['a', '1', '.', 'a.', ':', '1 ', '-', 'é', 'a@'].map((unit) => unit.repeat(MEGABYTE / unit.length));
const framed = texts.flatMap((text) => [text, `a@${text}`, `http://${text}`, `2030-01-01T00:00:00.${text}`]);

const cases = {
  'a million bad elements': () => list((e) => e.email()).validate(million(() => 'no')),
  'a million bad elements, async': () => list((e) => e.mustAsync(async () => false)).validateAsync(million(() => 1)),
  'a bad last element, async': () =>
    list((e) => e.mustAsync(async (n) => n < 199_999)).validateAsync(million((_, n) => n).slice(0, 200_000)),
  'a million unknown keys': () =>
    tree().validate(Object.fromEntries(million((_, n) => [n, 1])), { unknownKeys: 'reject' }),
  'a deep nest': () => tree().validate(deep),
  'a deep nest, stripped': () => tree().validate(deep, { unknownKeys: 'strip' }),
  'a deep nest, with no limit asked for': () => tree().validate(deep, { maxDepth: Infinity, coerce: true }),
  'a deep nest, async with a listener': () =>
    tree((chain) => chain.afterValidate(() => {})).validateAsync(deep, { maxDepth: Infinity }),
  'a deep nest, with a listener': () =>
    tree((chain) => chain.afterValidate(() => {})).validate(deep, { maxDepth: Infinity }),
  'a deep nest that only binding enters': () => {
    const validator = createValidator((v) =>
      v
        .ruleForEach('children')
        .setValidator(() => validator)
        .when(() => false),
    );
    return validator.validate(deep, { unknownKeys: 'strip' });
  },
  'a cyclic graph': () => tree().validate(tangle()),
  'a cyclic graph, bound': () => tree().validate(tangle(), { coerce: true, unknownKeys: 'strip' }),
  'a cyclic graph, async': () => slowTree.validateAsync(tangle()),
  'unique on a long list': () => whole((c) => c.unique()).validate(million((_, n) => n % 999_999)),
  'unique on objects': () =>
    whole((c) => c.unique()).validate(Array.from({ length: 100_000 }, (_, n) => ({ id: n % 99_999 }))),
  'unique on long texts': () =>
    whole((c) => c.unique()).validate(Array.from({ length: 2000 }, (_, n) => `${n % 1999}`.padStart(17_000))),
  'unique on deep nests': () =>
    whole((c) => c.unique()).validate([tangle(), deep, nest(100_000, (node) => ({ children: [node] }))]),
  'a megabyte to coerce': () => list((e) => e.number()).validate(framed, { coerce: true }),
};
for (const format of ['email', 'url', 'uuid', 'ipAddress', 'creditCard', 'isoDate', 'isoDateTime', 'date']) {
  cases[`a megabyte for ${format}`] = () => list((e) => e[format]()).validate(framed);
}

const outcomes = {};
for (const [name, run] of Object.entries(cases)) outcomes[name] = summary(await run());
console.log(JSON.stringify(outcomes));
