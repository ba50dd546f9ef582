import { Binder } from '../bind/binder.js';
import { clean } from '../bind/clean.js';
import type { Segment } from '../paths/path.js';
import type { Shape } from '../plan/shape.js';
import type { Settings } from '../run/options.js';
import type { RunState } from '../run/state.js';
import { put } from '../values/copy.js';
import { literal, Program, segmentsCode, type Route } from './program.js';

// Writes the binder's loops out for one shape and one choice of `coerce` and `unknownKeys`. It takes plain objects and
// arrays itself, and hands everything else to the binder.

export type CompiledBinding = (run: RunState) => unknown;

/** `!Object.is(a, b)`, without the call where the two are one object. */
const changed = (a: string, b: string): string => `(typeof ${a}==="object"?${a}!==${b}:!Object.is(${a},${b}))`;

export function compileBinding(root: Shape, { coerce, unknownKeys }: Settings): CompiledBinding | undefined {
  const program = new Program();
  const lastKeys: string[] = [];
  const use = (value: unknown): string => program.use(value);

  /** Code that leaves the bound value in the variable `name`. It is empty if binding would never change the value. */
  function bind(shape: Shape, name: string, route: Route, depth: number, open: readonly Shape[]): string {
    const byBinder = (method: string): string =>
      `${name}=(binder??=new ${use(Binder)}(run)).at(${segmentsCode(route)}).${method}(${use(shape)},${name},${depth});`;
    if (shape.variants) return byBinder('bind');
    const cleans = coerce || shape.type === 'date' || shape.cleaners.length > 0;
    const cleaning = cleans
      ? `${name}=${use(clean)}(${name},${use(shape.readsAs)},${use([...shape.cleaners])},run);`
      : '';
    if (!shape.nested && shape.fields.size === 0 && !shape.items && !shape.values) return cleaning;

    const isPlain = [...shape.fields.values()].every(
      ({ key }) => typeof key === 'string' && !(key in Object.prototype),
    );
    let code = byBinder('enter');
    if (isPlain && !shape.values && !open.includes(shape) && program.hasRoom()) {
      const inner = (below: Shape, variable: string, key: Route[number]): string =>
        bind(below, variable, [...route, key], depth + Number(shape.nested), [...open, shape]);
      const [fits, quick] = shape.items
        ? [`Array.isArray(${name})`, list(shape.items, name, inner)]
        : [isLiteralCode(name, shape), record(shape, name, inner, code)];
      code = `if(${fits}&&maxDepth>=${depth}){${quick}}else ${code}`;
    }
    return `${cleaning}if(typeof ${name}==="object"&&${name}!==null){${code}}`;
  }

  /** Reading a property first tells V8 the object's layout, after which it knows the prototype without a call. */
  const isLiteralCode = (name: string, { fields }: Shape): string =>
    `(${name}[${literal([...fields.keys()][0] ?? '')}],Object.getPrototypeOf(${name})===${use(Object.prototype)})`;

  type Inner = (shape: Shape, variable: string, key: Route[number]) => string;

  function list(items: Shape, name: string, inner: Inner): string {
    const [index, raw, value, copy] = [program.fresh(), program.fresh(), program.fresh(), program.fresh()];
    const code = inner(items, value, { variable: index });
    const each = `const ${raw}=${name}[${index}];let ${value}=${raw};${code}if(${changed(value, raw)})(${copy}??=${name}.slice())[${index}]=${value}`;
    return (
      code && `let ${copy};for(let ${index}=0;${index}<${name}.length;${index}++){${each}}${name}=${copy}??${name};`
    );
  }

  function record(shape: Shape, name: string, inner: Inner, byBinder: string): string {
    const [extra, copy] = [program.fresh(), program.fresh()];
    const fields = [...shape.fields.values()].map(({ key, shape: below }) => {
      const [raw, value] = [program.fresh(), program.fresh()];
      return { key, at: literal(key), raw, value, code: inner(below, value, key) };
    });
    const reads = (some: typeof fields): string =>
      some
        .map(({ key, raw, value, code }) => `let ${program.read(raw, name, key)}let ${value}=${raw};${code}`)
        .join('');
    const change = (key: Segment, value: string): string =>
      `{${copy}??={...${name}};if(${value}===undefined)${use(put)}(${copy},${literal(key)},undefined);else ${copy}[${literal(key)}]=${value}}`;
    const changing = fields.filter(({ code }) => code);
    const keep = `let ${copy};${changing.map(({ key, raw, value }) => `if(${changed(value, raw)})${change(key, value)}`).join('')}${name}=${copy}??${name};`;
    if (unknownKeys === 'keep' || !shape.closed) return reads(changing) + keep;

    const isUnknown = fields.map(({ at }) => `key!==${at}`).join('&&') || 'true';
    // The elements of a list tend to have the same unknown key, and to ask for that one is quicker than to search.
    const last = program.fresh();
    lastKeys.push(last);
    const base = use(Object.prototype);
    const search = `let ${extra}=${last}!==undefined&&${name}[${last}]!==undefined;
      if(!${extra})for(const key in ${name})if(${isUnknown}&&${base}.hasOwnProperty.call(${name},key)){${extra}=true;if(${base}[key]===undefined)${last}=key;break}`;
    if (unknownKeys === 'reject') return `${search}if(${extra})${byBinder}else{${reads(changing)}${keep}}`;

    const whole = `${name}={${fields.map(({ at, value }) => `${at}:${value}`).join()}}`;
    const each = fields.map(
      ({ at, raw, value }) =>
        `if(${value}!==undefined||${raw}===undefined&&Object.hasOwn(${name},${at}))${copy}[${at}]=${value};`,
    );
    const allThere = fields.map(({ value }) => `${value}!==undefined`).join('&&') || 'true';
    return `${search}${reads(fields)}if(!${extra}){${keep}}else if(${allThere})${whole};else{const ${copy}={};${each.join('')}${name}=${copy}}`;
  }

  const body = bind(root, 'root', [], 0, []);
  return program.build(
    'run',
    `let ${['{root}=run', 'binder', ...lastKeys].join()};const {maxDepth}=run.settings;${body}return root`,
  );
}
