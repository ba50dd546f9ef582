import { type Validator } from '@val/core';
import fc from 'fast-check';
import { OTHERS, PORTABLE, type Call } from './generated-checks.js';
import { rules } from './rules.js';

// Validators as data, so that a failing case prints as something one can read and shrinks.

const KEYS = ['a', 'b', 'c'] as const;
const key = fc.constantFrom(...KEYS);

const isLeaf = (value: unknown) => typeof value !== 'object';
const CONDITIONS = [(m: any) => m?.a != null, (m: any) => typeof m?.b === 'string', () => true];
const CLEANERS = ['trim', 'toLowerCase', 'default'];

export interface Link {
  call: Call | ['each', Link[]] | ['child', Spec[]] | ['self'] | ['variants', Spec[], Spec[]] | ['must'] | ['custom'];
  modifier?: 'asWarning' | 'stopOnFail' | 'when' | 'unless' | 'whenLast' | 'message';
  condition: number;
}

export type Spec =
  | {
      form: 'ruleFor' | 'ruleForEach' | 'ruleForValues';
      path: string;
      links: Link[];
      cascade: boolean;
      dependents: Spec[];
    }
  | { form: 'when'; condition: number; rules: Spec[]; otherwise: Spec[] }
  | { form: 'set' | 'include'; rules: Spec[] }
  | { form: 'atLeastOneOf' };

/** With `plain`, mostly what JSON Schema can say, so that many of the schemas list nothing as unchecked. */
export function specs(plain: boolean): fc.Arbitrary<Spec[]> {
  const condition = fc.nat(CONDITIONS.length - 1);
  const rare = plain ? 1 : 6;
  const weighted = <T>(...options: [number, fc.Arbitrary<T>][]) =>
    fc.oneof(...options.map(([weight, arbitrary]) => ({ weight, arbitrary })));
  const path = weighted<string>(
    [12, key],
    [3, fc.tuple(key, key).map((keys) => keys.join('.'))],
    [1, fc.constantFrom('', 'a[0]', 'constructor')],
  );

  const links = (depth: number): fc.Arbitrary<Link[]> => {
    const nested: [number, fc.Arbitrary<Link['call']>][] =
      depth === 0
        ? []
        : [
            [4, links(depth - 1).map((inner) => ['each', inner])],
            [5, list(depth - 1).map((inner) => ['child', inner])],
            [2, fc.tuple(list(0), list(0)).map(([one, two]) => ['variants', one, two])],
            [1, fc.constant(['self'])],
          ];
    const call = weighted<Link['call']>(
      [24, fc.constantFrom(...PORTABLE)],
      [rare * 2, fc.constantFrom<Call>(...OTHERS, ['trim'], ['toLowerCase'], ['default', 1])],
      [rare - 1, fc.constantFrom(['must'], ['custom'])],
      ...nested,
    );
    const modifier = weighted<Link['modifier']>(
      [24, fc.constant(undefined)],
      [rare * 2, fc.constantFrom('asWarning', 'stopOnFail', 'when', 'unless', 'whenLast', 'message')],
    );
    return fc.array(fc.record({ call, modifier, condition }), { maxLength: plain ? 2 : 3 });
  };

  const list = (depth: number): fc.Arbitrary<Spec[]> => {
    const inner = depth === 0 ? fc.constant([]) : list(depth - 1);
    const form = weighted<any>([8, fc.constant('ruleFor')], [2, fc.constantFrom('ruleForEach', 'ruleForValues')]);
    const dependents = weighted<Spec[]>([20, fc.constant([])], [rare, inner]);
    const spec = weighted<Spec>(
      [30, fc.record({ form, path, links: links(depth), cascade: fc.boolean(), dependents })],
      [rare, fc.record({ form: fc.constant('when'), condition, rules: inner, otherwise: inner })],
      [3, fc.record({ form: fc.constantFrom('set', 'include'), rules: inner })],
      [1, fc.constant({ form: 'atLeastOneOf' })],
    );
    return fc.array(spec, { minLength: 1, maxLength: 3 });
  };
  return list(2);
}

export interface BuildOptions {
  /** Uses the async form of each callback, and finishes them out of order. */
  async?: boolean;
  onCall?: (name: string) => void;
}

export function build(list: Spec[], { async = false, onCall = () => {} }: BuildOptions = {}): Validator<any, any> {
  let turn = 0;
  const suffix = async ? 'Async' : '';
  const wrap =
    (name: string, callback: (...args: any[]) => unknown) =>
    (...args: any[]) => {
      onCall(name);
      if (!async) return callback(...args);
      let delay = Promise.resolve();
      for (let tick = (turn++ * 7) % 11; tick > 0; tick--) delay = delay.then(() => {});
      return delay.then(() => callback(...args));
    };
  const conditions = CONDITIONS.map((test, index) => wrap(`condition ${index}`, test));
  const make = (inner: Spec[]) => rules((v) => add(v, inner));

  function link(chain: any, { call: [method, ...args], modifier, condition }: Link, isModel: boolean) {
    if (method === 'each')
      chain.each((element: any) => (args[0] as Link[]).forEach((inner) => link(element, inner, false)));
    else if (method === 'child') chain.setValidator(make(args[0] as Spec[]));
    else if (method === 'variants') chain.variants('c', { a: make(args[0] as Spec[]), 1: make(args[1] as Spec[]) });
    else if (method === 'self') chain[isModel ? 'notNull' : 'setValidator'](() => root);
    // An async check is skipped after an error of its chain, so only its conditions are made async.
    else if (method === 'must') chain.must((value: unknown) => (onCall('must'), isLeaf(value)));
    else if (method === 'custom')
      chain.custom(
        (value: unknown, run: any) => (
          onCall('custom'),
          value == null && run.addError({ path: 'z', message: '{path}' })
        ),
      );
    else chain[method](...args);

    if (modifier === 'when' || modifier === 'unless') chain[modifier + suffix](conditions[condition]);
    else if (modifier === 'whenLast') chain[`when${suffix}`](conditions[condition], { scope: 'last' });
    else if (!modifier || CLEANERS.includes(method)) return;
    else if (modifier === 'stopOnFail' || ['each', 'child', 'self'].includes(method)) chain.stopOnFail();
    else if (modifier === 'message') chain.withMessage('{label} at {path}').withCode('own');
    else chain.asWarning();
  }

  function add(v: any, inner: Spec[]) {
    for (const spec of inner) {
      if (spec.form === 'when')
        v[`when${suffix}`](conditions[spec.condition], () => add(v, spec.rules)).otherwise(() =>
          add(v, spec.otherwise),
        );
      else if (spec.form === 'set') v.ruleSet('extra', () => add(v, spec.rules));
      else if (spec.form === 'include') v.include(make(spec.rules));
      else if (spec.form === 'atLeastOneOf') v.atLeastOneOf('a', 'b');
      else if ('links' in spec) {
        const chain = v[spec.form](spec.path).cascade(spec.cascade ? 'stop' : 'continue');
        for (const one of spec.links) link(chain, one, spec.path === '');
        chain.dependentRules(() => add(v, spec.dependents));
      }
    }
  }

  const root = make(list);
  return root;
}
