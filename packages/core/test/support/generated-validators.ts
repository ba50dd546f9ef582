import * as callbacks from './generated-callbacks.js';
import { day, OTHERS, PORTABLE, type Call } from './generated-checks.js';
import type { Dice } from './generated-dice.js';
import { Nested, Own, type Library, type Program, type Statement } from './generated-programs.js';
import { KIND, type Model, type Shape } from './generated-shapes.js';

/** What a validator may use. Each is off in many, since an engine has quicker ways for what goes without them. */
export interface Features {
  /** Checks that JSON Schema cannot say, cleaners, conditions and users' functions. */
  beyondSchema: boolean;
  /** What makes a second run differ from the first: transforms, parsers, nested schemas and computed values. */
  changes: boolean;
  waits: boolean;
  listens: boolean;
  throws: boolean;
}

/** A value of the shape, for choosing checks that such a value passes. */
function witnessOf(shape: Shape): unknown {
  if (shape.kind === 'leaf') return shape.value;
  if (shape.kind === 'self') return undefined;
  if (shape.kind === 'json') return witnessOf(shape.of);
  if (shape.kind === 'anyOf') return witnessOf(shape.parts[0]!);
  return shape.kind === 'list' || shape.kind === 'tuple' ? LIST : OBJECT;
}
const [LIST, OBJECT] = [['a'], { a: 'a' }];
const passedBy = new Map<unknown, Call[]>();

/** Draws the rules for a shape. */
export class RuleWriter {
  constructor(
    private readonly library: Library,
    private readonly dice: Dice,
    private readonly features: Features,
  ) {}

  validator(model: Model): Program {
    const { dice } = this;
    const cascade = dice.maybe(0.1, (): Statement => [['cascade', 'stop']]);
    const listeners = dice.maybe(0.25, () => this.#listeners()).filter((calls) => calls.length > 0);
    return [...cascade, ...this.#rules(model, 2), ...listeners];
  }

  /** A user's function, which under `waits` may be async if `mayWait`. */
  own(from: callbacks.Callbacks, mayWait = false, kind: Own['kind'] = 'function'): Own {
    const { dice, features } = this;
    const callback = dice.pick(features.throws && dice.chance(0.3) ? (from.risky ?? from.usual) : from.usual);
    return new Own(kind, callback, mayWait && features.waits && dice.chance(0.5));
  }

  /** A call of `method`, or of its async twin, with a user's function. */
  #twin(method: string, from: callbacks.Callbacks, ...rest: unknown[]): Call {
    const own = this.own(from, true);
    return [own.waits ? `${method}Async` : method, own, ...rest];
  }

  #condition(...rest: unknown[]): Call {
    return this.#twin(this.dice.pick(['when', 'when', 'unless']), callbacks.CONDITIONS, ...rest);
  }

  /** Like `dice.maybe`, for what JSON Schema cannot say. */
  #extra<T>(share: number, make: () => T): T[] {
    return this.dice.maybe(this.features.beyondSchema ? share : 0, make);
  }

  #listeners(): Call[] {
    const listener = (): Call => [
      this.dice.pick(['beforeValidate', 'afterValidate']),
      this.own(callbacks.LISTENERS, true),
    ];
    return this.features.listens ? this.dice.some(1, 2, listener) : [];
  }

  #rules(model: Model, depth: number): Program {
    const { dice } = this;
    const fields = Object.entries(model.fields).flatMap(([key, shape]) => [
      ...this.#field(key, shape, model, depth),
      ...dice.maybe(0.1, (): Statement => [['ruleFor', key], ...this.#checks(shape)]),
    ]);
    const statements = [...fields, ...dice.maybe(0.25, () => this.#aboutModel(model))];
    if (depth === 0 || !dice.chance(0.35)) return statements;
    const split = dice.pick([...statements.keys()]);
    const [before, after] = [statements.slice(0, split), statements.slice(split)];
    return dice.chance(0.5) ? [...before, this.#group(after, model)] : [this.#group(after, model), ...before];
  }

  /** Puts rules under a condition, in a set or in an included validator, or in two of these. */
  #group(statements: Program, model: Model): Statement {
    const { dice, features } = this;
    const rules = dice.chance(0.2) ? [this.#group(statements, model)] : statements;
    const block = new Nested('block', rules);
    const otherwise = (): Call => ['otherwise', new Nested('block', this.#fewRules(model))];
    const listeners = dice.maybe(0.3, () => this.#listeners()).filter((calls) => calls.length > 0);
    return dice.weighted<Statement>(
      [features.beyondSchema && 3, () => [this.#condition(block), ...dice.maybe(0.5, otherwise)]],
      [1, () => [['ruleSet', dice.pick(['extra', 'extra', ['extra', 'more']]), block]]],
      [1, () => [['include', new Nested('validator', [...rules, ...listeners])]]],
    );
  }

  #fewRules(model: Model): Program {
    const [key, shape] = this.dice.pick(Object.entries(model.fields));
    return this.dice.chance(0.3) ? this.#field(key, shape, model, 0) : [[['ruleFor', key], ...this.#checks(shape)]];
  }

  /** A rule on the whole model, on a computed value, or on a path that the shape lacks. */
  #aboutModel(model: Model): Statement {
    const { dice, features } = this;
    const number: Shape = { kind: 'leaf', value: 1 };
    const computedValue = (): Call => ['ruleFor', 'total', this.own(callbacks.COMPUTATIONS)];
    return dice.weighted<Statement>(
      [2, () => [[dice.pick(['atLeastOneOf', 'exactlyOneOf', 'allOrNone']), 'a', 'b'], ...this.#modifiers()]],
      [2, () => [['ruleFor', ''], ...this.#checks(model)]],
      [
        1,
        () => [
          ['ruleFor', ''],
          ['setValidator', new Nested('validator', this.#fewRules(model))],
        ],
      ],
      [1, () => [['ruleFor', dice.pick(['a[0]', 'constructor', 'a.b', 'c'])], ...this.#checks(number)]],
      [features.changes && 3, () => [computedValue(), ...this.#cleaners(number), ...this.#checks(number)]],
      [
        1,
        () => [
          ['templateFor', dice.pick(['a', 'a.b', 'b'])],
          ['label', 'Shown'],
        ],
      ],
    );
  }

  #field(path: string, shape: Shape, model: Model, depth: number): Program {
    const { dice } = this;
    if (shape.kind === 'model' && dice.chance(0.3))
      return Object.entries(shape.fields).flatMap(([key, inner]) => this.#field(`${path}.${key}`, inner, model, depth));
    const rest: Call[] = [
      ...this.#extra(0.05, (): Call => ['withPath', dice.pick(['b', 'z.y', ''])]),
      ...dice.maybe(0.2, () => this.#listeners()).flat(),
      ...this.#extra(depth > 0 ? 0.12 : 0, (): Call => ['dependentRules', new Nested('block', this.#fewRules(model))]),
      ...this.#extra(0.05, () => this.#condition()),
    ];
    if (shape.kind === 'record') {
      return [
        ...dice.maybe(0.5, () => this.#keys(path)),
        [['ruleForValues', path], ...this.#element(shape.of), ...rest],
      ];
    }
    if (shape.kind === 'list' && dice.chance(0.5))
      return [[['ruleForEach', path], ...this.#element(shape.of), ...rest]];
    return [[['ruleFor', path], ...this.#chain(shape), ...rest]];
  }

  #keys(path: string): Statement {
    // A key is checked, and never changed.
    const writer = new RuleWriter(this.library, this.dice, { ...this.features, changes: false });
    return [['ruleForKeys', path], ...this.#filters(), ...writer.#checks({ kind: 'leaf', value: 'a' })];
  }

  #filters(): Call[] {
    return this.#extra(0.2, () => this.dice.some(1, 2, (): Call => ['where', this.own(callbacks.FILTERS)])).flat();
  }

  #element(shape: Shape): Call[] {
    return [...this.#filters(), ...this.#chain(shape)];
  }

  #chain(shape: Shape): Call[] {
    const { dice } = this;
    return [
      ...dice.maybe(0.25, (): Call => ['cascade', dice.pick(['stop', 'stop', 'continue'])]),
      ...this.#cleaners(shape),
      ...this.#checks(shape),
      ...this.#descent(shape),
      ...dice.maybe(0.2, () => this.#checks(shape)).flat(),
      ...dice.maybe(0.1, (): Call => ['withLabel', 'Named']),
      ...this.#extra(0.08, (): Call => ['withLabel', this.own(callbacks.LABELS)]),
    ];
  }

  /** The step that goes into a value of the shape. */
  #descent(shape: Shape): Call[] {
    const nested = (model: Model) => new Nested('validator', this.validator(model));
    const chain = (part: Shape) => new Nested('chain', [this.#chain(part)]);
    const after = [...this.dice.maybe(0.1, (): Call => ['stopOnFail']), ...this.#extra(0.12, () => this.#condition())];
    switch (shape.kind) {
      case 'leaf':
        return [];
      case 'model':
        return [['setValidator', nested(shape)], ...after];
      case 'self':
        return [['setValidator', new Own('self')], ...after];
      case 'list':
        return [['each', new Nested('chain', [this.#element(shape.of)])], ...after];
      case 'record':
        return [['setValidator', new Nested('validator', [[['ruleForValues', ''], ...this.#element(shape.of)]])]];
      case 'json':
        return [['json'], ...this.#descent(shape.of)];
      case 'tuple':
        return [['tuple', ...shape.parts.map(chain)], ...after];
      case 'anyOf':
        return [['anyOf', ...shape.parts.map(chain)], ...this.#modifiers()];
      case 'variants': {
        const cases = Object.entries(shape.cases).map(([kind, model]) => [kind, nested(model)]);
        return [['variants', KIND, Object.fromEntries(cases)], ...this.#modifiers()];
      }
    }
  }

  #cleaners(shape: Shape): Call[] {
    const { dice, features } = this;
    const cleaner = () =>
      dice.weighted<Call>(
        [4, () => [dice.pick(['trim', 'toLowerCase', 'toUpperCase', 'normalize', 'blankAsNull'])]],
        // A model that is filled with itself has no end.
        [shape.kind !== 'self' && 3, () => ['default', witnessOf(shape)]],
        [shape.kind !== 'self', () => ['default', dice.pick([1, 'a', {}, [], this.own(callbacks.DEFAULTS)])]],
        [features.changes, () => ['json']],
        [features.changes && 2, () => ['transform', this.own(callbacks.TRANSFORMS)]],
      );
    return this.#extra(0.15, () => dice.some(1, 2, cleaner)).flat();
  }

  #checks(shape: Shape): Call[] {
    const { dice, features } = this;
    const plain = features.beyondSchema ? [...PORTABLE, ...OTHERS] : PORTABLE;
    const fitting = this.#passedBy(witnessOf(shape)).filter((call) => plain.includes(call));
    const check = () =>
      dice.weighted<Call>(
        [shape.kind !== 'self' && 5, () => ['required']],
        [14, () => dice.pick(fitting)],
        [1, () => dice.pick(plain)],
        [features.beyondSchema && 6, () => this.#ownCheck(shape)],
      );
    const checks = dice.some(0, 3, () => [check(), ...this.#modifiers()]).flat();
    const isDated = checks.some(([method]) => method === 'isoDate' || method === 'isoDateTime');
    const order = (): Call => ['greaterThan', dice.pick(['2030-01-02', day, (m: any) => m.b])];
    return [...checks, ...this.#extra(isDated ? 0.7 : 0, order)];
  }

  #ownCheck(shape: Shape): Call {
    const { dice, features } = this;
    const bound = () => this.own(callbacks.COMPUTATIONS, true, dice.pick(['computed', 'computed', 'mapped']));
    const limit = () => dice.pick([1, bound(), (m: any) => m.b]);
    const bounded = { string: 'maxLength', number: 'lessThanOrEqualTo' }[typeof witnessOf(shape) as string];
    return dice.weighted<Call>(
      [4, () => this.#twin('must', callbacks.PREDICATES)],
      [2, () => this.#twin('custom', callbacks.CUSTOMS)],
      [2, () => ['use', this.own(callbacks.PREDICATES, true, 'rule'), { limit: limit() }]],
      [2, () => [shape.kind === 'list' ? 'maxItems' : (bounded ?? 'notEqualTo'), bound()]],
      [features.changes && 2, () => ['parse', this.own(callbacks.PARSERS)]],
      [features.changes && 4, () => this.#twin('convert', callbacks.PARSERS)],
      [features.changes, () => ['setValidator', this.own(callbacks.SCHEMAS, true, 'schema')]],
    );
  }

  /** What may follow a check. */
  #modifiers(): Call[] {
    const { dice } = this;
    const modifier = () =>
      dice.weighted<Call>(
        [2, () => ['asWarning']],
        [2, () => ['stopOnFail']],
        [1, () => ['withCode', 'own']],
        [1, () => ['withMessage', dice.pick(['{label} at {path}', this.own(callbacks.TEXTS)])]],
        [1, () => ['withState', dice.pick([{ level: 1 }, this.own(callbacks.TEXTS)])]],
        [2, () => this.#condition()],
        [2, () => this.#condition({ scope: 'last' })],
      );
    return dice.maybe(this.features.beyondSchema ? 0.25 : 0, () => dice.some(1, 2, modifier)).flat();
  }

  #passedBy(value: unknown): Call[] {
    const passes = (call: Call) => {
      const [method, ...args] = call;
      const validator = this.library.createValidator<any>((v) => (v.ruleFor('x') as any)[method](...args));
      return validator.validate({ x: value }).isValid;
    };
    if (!passedBy.has(value)) passedBy.set(value, [...PORTABLE, ...OTHERS].filter(passes));
    return passedBy.get(value)!;
  }
}
