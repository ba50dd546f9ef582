import { mayChange } from '../bind/binder.js';
import { reachOf } from '../plan/reach.js';
import type { Field, Shape } from '../plan/shape.js';
import { emitValue, isCleaned, type Binding } from './binding.js';
import { and, Code, js, member, not, object, or } from './code.js';

// The bodies of compiled binding's functions: for a list, a record of values, and an object with named keys.

/** Reading `constructor` first tells V8 the object's layout, after which it knows the prototype without a call. */
const IS_LITERAL = js`value.constructor === Object && Object.getPrototypeOf(value) === Object.prototype`;

export function emitContainer(binding: Binding, shape: Shape, hint: string, byBinder: Code): void {
  const { code } = binding;
  const { fields, items, values } = shape;
  const hasPlainKeys = [...fields.values()].every(({ key }) => typeof key === 'string' && !(key in Object.prototype));
  const kinds = Number(fields.size > 0) + Number(items !== undefined) + Number(values !== undefined);
  if (!hasPlainKeys || kinds > 1 || shape.hasUnion) return code.do(byBinder);

  const isTooDeep = shape.nested && js`depth > binder.run.settings.maxDepth || binder.hasGivenUp`;
  code.if(or(not(items ? js`Array.isArray(value)` : IS_LITERAL), isTooDeep), byBinder);
  const depth = shape.nested ? js`depth + 1` : js`depth`;
  if (items) emitList(binding, items, `${hint} item`, depth);
  else if (values) emitRecord(binding, values, `${hint} item`, depth);
  else emitObject(binding, shape, depth, byBinder);
}

/** A member of the container, as it came and as it is bound. */
interface Member {
  readonly raw: Code;
  readonly bound: Code;
  /** Absent if binding never changes it. */
  readonly isChanged: Code | undefined;
}

function emitMember(binding: Binding, shape: Shape, name: string, read: Code, depth: Code, key: Code): Member {
  const raw = binding.code.const(name, read);
  const bound = emitValue(binding, shape, raw, name, depth, key);
  if (bound === raw) return { raw, bound, isChanged: undefined };
  const isCopied = js`typeof ${raw} === 'object' && ${bound} !== ${raw}`;
  return {
    raw,
    bound,
    isChanged: isCleaned(binding, shape) || shape.variants ? js`!Object.is(${bound}, ${raw})` : isCopied,
  };
}

function emitList(binding: Binding, shape: Shape, name: string, depth: Code): void {
  const { code } = binding;
  code.do(js`let copy = value`);
  code.block(js`for (let index = 0; index < value.length; index++)`, () => {
    const { bound, isChanged } = emitMember(binding, shape, name, js`value[index]`, depth, js`index`);
    if (!isChanged) return;
    code.if(isChanged, () => {
      code.if(js`copy === value`, js`copy = value.slice()`);
      code.do(js`copy[index] = ${bound}`);
    });
  });
  code.do(js`return copy`);
}

function emitRecord(binding: Binding, shape: Shape, name: string, depth: Code): void {
  const { code } = binding;
  code.do(js`let copy = value`);
  code.block(js`for (const key in value)`, () => {
    const member = emitMember(binding, shape, name, js`value[key]`, depth, js`key`);
    // The copy has the key as its own, so even `__proto__` is a plain property here.
    emitChange(binding, member, js`copy[key]`);
  });
  code.do(js`return copy`);
}

/** Puts a member that has changed in a copy. One that binding made missing loses its key. */
function emitChange({ code, settings }: Binding, { bound, isChanged }: Member, target: Code, mayGrow = false): void {
  if (!isChanged) return;
  code.if(isChanged, () => {
    // V8 makes a bare spread quickly, and is then very slow to add a key to it.
    code.if(
      js`copy === value`,
      mayGrow ? js`copy = { __proto__: Object.prototype, ...value }` : js`copy = { ...value }`,
    );
    code.if(
      js`${bound} !== undefined`,
      () => code.do(js`${target} = ${bound}`),
      () => {
        code.do(js`delete ${target}`);
        if (settings.coerce) code.do(js`binder.noteBlanks(copy, value)`);
      },
    );
  });
}

function emitObject(binding: Binding, shape: Shape, depth: Code, byBinder: Code): void {
  const { program, settings, code } = binding;
  const unknownKeys = shape.closed ? settings.unknownKeys : 'keep';
  if (unknownKeys !== 'keep') emitKeySearch(binding, shape, unknownKeys === 'reject' ? byBinder : undefined);

  const isNeeded = (field: Field): boolean =>
    unknownKeys === 'strip' || mayChange(field.shape, settings) || reachOf(field.shape).height > 0;
  const members = [...shape.fields].flatMap(([key, field]) =>
    isNeeded(field)
      ? [{ key, ...emitMember(binding, field.shape, key, program.read(js`value`, key), depth, js`${key}`) }]
      : [],
  );
  if (unknownKeys === 'strip') code.if(js`hasUnknown`, () => emitStripped(binding, members));
  code.do(js`let copy = value`);
  const mayGrow = [...shape.fields.values()].some((field) =>
    field.shape.cleaners.some(({ kind }) => kind === 'default'),
  );
  for (const one of members) emitChange(binding, one, member(js`copy`, one.key), mayGrow);
  code.do(js`return copy`);
}

// Up to this many keys, to compare a key with each is quicker than to look it up.
const FEW_KEYS = 32;

/** Looks for an unknown key. It runs `found` for the first, or else sets `hasUnknown`. */
function emitKeySearch({ program, code }: Binding, { fields }: Shape, found: Code | undefined): void {
  const isUnknown =
    fields.size > FEW_KEYS
      ? js`!${program.use(fields, 'fields')}.has(key)`
      : and(...[...fields.keys()].map((key) => js`key !== ${key}`));
  if (!found) code.do(js`let hasUnknown = false`);
  code.block(js`for (const key in value)`, () =>
    code.if(
      isUnknown,
      found ??
        (() => {
          code.do(js`hasUnknown = true`);
          code.do(js`break`);
        }),
    ),
  );
}

/** Returns a copy with only the known keys, in the order of the rules. */
function emitStripped({ code, settings }: Binding, members: readonly (Member & { readonly key: string })[]): void {
  const isWhole = and(...members.map(({ bound }) => js`${bound} !== undefined`));
  code.if(isWhole, js`return ${object(members.map(({ key, bound }) => [key, bound]))}`);
  code.do(js`const stripped = {}`);
  for (const { key, raw, bound } of members) {
    const isKept = js`${bound} !== undefined || (${raw} === undefined && ${key} in value)`;
    code.if(isKept, js`${member(js`stripped`, key)} = ${bound}`);
  }
  const hasBlanks = or(...members.map(({ raw, bound }) => js`${bound} === undefined && ${raw} !== undefined`));
  if (settings.coerce) code.if(hasBlanks, js`binder.noteBlanks(stripped, value)`);
  code.do(js`return stripped`);
}
