import type { Segment } from '../paths/path.js';
import type { Shape } from '../plan/shape.js';
import { emitBound, type BindingAt } from './binding.js';
import { and, Code, js, member, not, object, or } from './code.js';
import { runOf, use } from './position.js';
import { differs } from './values.js';

// Compiled binding for a list, a tuple, a record of values, and an object with named keys.

/** A container that is being bound. */
interface Container {
  readonly value: Code;
  /** The variable for the result. It holds `value` until something changes. */
  readonly bound: Code;
  readonly name: string;
  /** Leaves the container to the binder. */
  readonly handOver: () => void;
}

/** Reading `constructor` first tells V8 the object's layout, after which it knows the prototype without a call. */
export const isLiteral = (value: Code): Code =>
  js`${value}.constructor === Object && Object.getPrototypeOf(${value}) === Object.prototype`;

/** Inside `for...in`, V8 knows the answer to this without a call, as it does not to `Object.hasOwn`. */
const isOwn = (value: Code, key: Code): Code => js`Object.prototype.hasOwnProperty.call(${value}, ${key})`;

export function emitContainer(at: BindingAt, shape: Shape, container: Container): void {
  const { items, values, slots, closed } = shape;
  const keys = [...shape.fields.values()].map(({ key }) => key);
  const isTuple = keys.length > 0 && keys.every((key) => typeof key === 'number' && key < slots);
  const hasPlainKeys = keys.every((key) => typeof key === 'string' && !(key in Object.prototype));
  const kinds = Number(keys.length > 0) + Number(items !== undefined) + Number(values !== undefined);
  if (
    kinds > 1 ||
    !(isTuple || hasPlainKeys) ||
    (items && closed) ||
    [...shape.spared].some((key) => key in Object.prototype)
  )
    return container.handOver();
  if (kinds === 0 && !closed) return;

  at.code.if(
    not(items || isTuple ? js`Array.isArray(${container.value})` : isLiteral(container.value)),
    container.handOver,
  );
  if (items || isTuple) emitList(at, shape, container);
  else if (values) emitRecord(at, values, container);
  else emitObject(at, shape, container);
}

/** A member of the container, as it came and as it is bound. */
interface Member {
  readonly raw: Code;
  readonly bound: Code;
  /** Absent if binding never changes it. */
  readonly isChanged: Code | undefined;
}

function emitMember(at: BindingAt, shape: Shape, name: string, read: Code, key: Code): Member {
  const reading = at.code.reserve();
  const raw = at.unit.program.names.fresh(name);
  const bound = emitBound({ ...at, trail: [...at.trail, key] }, shape, raw, name);
  if (bound === raw) return { raw: read, bound: read, isChanged: undefined };
  reading.do(js`const ${raw} = ${read}`);
  // `Object.is` is a call. It is needed only where a function may turn 0 into -0, or NaN may become a list.
  const isSubtle =
    shape.readsAs === 'array' || shape.variants || shape.cleaners.some(({ kind }) => kind === 'transform');
  return { raw, bound, isChanged: isSubtle ? differs(bound, raw) : js`${bound} !== ${raw} && ${raw} === ${raw}` };
}

function emitList(at: BindingAt, { items, fields }: Shape, { value, bound, name }: Container): void {
  const { code } = at;
  const emitItem = (shape: Shape, index: Code): void => {
    const item = emitMember(at, shape, `${name} item`, js`${value}[${index}]`, index);
    if (!item.isChanged) return;
    code.if(item.isChanged, () => {
      code.if(js`${bound} === ${value}`, js`${bound} = ${value}.slice()`);
      code.do(js`${bound}[${index}] = ${item.bound}`);
    });
  };
  for (const { shape, key } of [...fields.values()].sort((a, b) => Number(a.key) - Number(b.key)))
    emitItem(shape, js`${key}`);
  if (!items) return;
  const index = at.unit.program.names.fresh('index');
  code.block(js`for (let ${index} = 0; ${index} < ${value}.length; ${index}++)`, () => emitItem(items, index));
}

function emitRecord(at: BindingAt, shape: Shape, container: Container): void {
  const { value, name } = container;
  const key = at.unit.program.names.fresh('key');
  at.code.block(js`for (const ${key} in ${value})`, () => {
    at.code.if(js`!${isOwn(value, key)}`, js`continue`);
    const entry = emitMember(at, shape, `${name} item`, js`${value}[${key}]`, key);
    // The copy has the key as its own, so even `__proto__` is a plain property here.
    emitChange(at, container, entry, key, js`${container.bound}[${key}]`);
  });
}

/** The code for a new copy, which `partial` must know as well as it did the original. */
const asCopy = (at: BindingAt, copy: Code, value: Code): Code =>
  at.isRebound && at.unit.program.mode.coerce ? js`keepingBlanks(${copy}, ${value}, sink.run)` : copy;

/** Puts a member that has changed in a copy. One that binding made missing loses its key. */
function emitChange(at: BindingAt, container: Container, one: Member, key: Code, target: Code, mayGrow = false): void {
  const { code } = at;
  const { value, bound } = container;
  if (!one.isChanged) return;
  code.if(one.isChanged, () => {
    // V8 makes a bare spread quickly, and is then very slow to add a key to it.
    const copy = mayGrow ? js`{ __proto__: Object.prototype, ...${value} }` : js`{ ...${value} }`;
    code.if(js`${bound} === ${value}`, js`${bound} = ${asCopy(at, copy, value)}`);
    code.if(js`(${target} = ${one.bound}) === undefined`, js`removeKey(${bound}, ${key}, ${one.raw}, ${runOf(at)})`);
  });
}

function emitObject(at: BindingAt, shape: Shape, container: Container): void {
  const { unit, code } = at;
  const { value, bound } = container;
  const unknownKeys = shape.closed ? unit.program.mode.unknownKeys : 'keep';
  const hasUnknown = unknownKeys === 'strip' && code.let('hasUnknown', js`false`);
  if (hasUnknown) emitKeySearch(at, shape, value, () => code.do(js`${hasUnknown} = true`, js`break`));
  if (unknownKeys === 'reject')
    emitKeySearch(at, shape, value, at.giveUp ? () => code.do(at.giveUp!) : container.handOver);

  const read = (key: Segment): Code => unit.program.read(value, key);
  const members = [...shape.fields].map(([key, field]) => ({
    key,
    ...emitMember(at, field.shape, key, read(key), js`${key}`),
  }));
  const mayGrow = [...shape.fields.values()].some((field) =>
    field.shape.cleaners.some(({ kind }) => kind === 'default'),
  );
  const emitChanges = (): void =>
    members.forEach((one) => emitChange(at, container, one, js`${one.key}`, member(bound, one.key), mayGrow));
  if (!hasUnknown) return emitChanges();
  const spared = [...shape.spared].map((key) => ({ key, raw: read(key), bound: read(key), isChanged: undefined }));
  code.if(hasUnknown, () => emitStripped(at, container, [...members, ...spared]), emitChanges);
}

// Up to this many keys, to compare a key with each is quicker than to look it up.
const FEW_KEYS = 32;

/** Looks for an unknown key, and runs `found` for it. */
function emitKeySearch(at: BindingAt, { fields, spared }: Shape, value: Code, found: () => void): void {
  const known = [...fields.keys(), ...spared];
  const key = at.unit.program.names.fresh('key');
  const isUnknown =
    known.length > FEW_KEYS
      ? js`!${use(at, new Set(known), 'known')}.has(${key})`
      : and(...known.map((one) => js`${key} !== ${one}`));
  // Keys mostly come in the order of the rules.
  const next = known.length > 4 && at.code.let('next', js`0`);
  const isOutOfOrder = next && js`${key} !== ${use(at, known, 'keys')}[${next}++]`;
  at.code.block(js`for (const ${key} in ${value})`, () =>
    at.code.if(and(isOutOfOrder, isUnknown, isOwn(value, key)), found),
  );
}

/** Makes a copy with only the known keys, in the order of the rules. */
function emitStripped(at: BindingAt, container: Container, all: readonly (Member & { readonly key: string })[]): void {
  const { code } = at;
  const { value, bound } = container;
  const members = all.map((one) => {
    const read = one.isChanged ? undefined : code.const(one.key, one.raw);
    return read ? { ...one, raw: read, bound: read } : one;
  });
  code.if(
    and(...members.map((one) => js`${one.bound} !== undefined`)),
    () => code.do(js`${bound} = ${object(members.map((one) => [one.key, one.bound]))}`),
    () => {
      code.do(js`${bound} = ${asCopy(at, js`{}`, value)}`);
      for (const one of members) {
        const isKept = or(js`${one.bound} !== undefined`, js`${one.raw} === undefined && ${one.key} in ${value}`);
        code.if(isKept, js`${member(bound, one.key)} = ${one.bound}`);
        if (one.isChanged)
          code.if(
            js`${one.bound} === undefined && ${one.raw} !== undefined`,
            js`removeKey(${bound}, ${one.key}, ${one.raw}, ${runOf(at)})`,
          );
      }
    },
  );
}
