import { Code, literal } from '../code.js';
import type { ErrorNode, ValidationMetadata } from '../metadata.js';
import type { Check, ClassPlan, Property } from './plan.js';

/** A property's error. It is made when the first check fails, or goes on to wait. */
export type Node = ErrorNode | undefined;
export type Errors = ErrorNode[] | undefined;

/** The shared code, for all that is not a passing check. */
export interface PropertyWork {
  readonly settings: { readonly whitelist: boolean; readonly skipsUndefined: boolean; readonly skipsNull: boolean };
  whitelist(plan: ClassPlan, object: object, errors: Errors): Errors;
  isStopped(node: ErrorNode): boolean;
  check(check: Check, object: object, value: unknown, node: Node): Node;
  judge(verdict: unknown, check: Check, object: object, value: unknown, node: Node): Node;
  nest(nested: readonly ValidationMetadata[], object: object, key: string, value: unknown, node: Node): Node;
  addContexts(withContext: readonly ValidationMetadata[], node: ErrorNode): void;
  waitFor(promise: Promise<unknown>): void;
}

/** Adds an object's errors to those given, and makes the list if it is needed. */
export type Validate = (object: object, work: PropertyWork, errors: Errors) => Errors;

/** Writes the function that checks an instance, in class-validator's order. */
export function emitValidate(plan: ClassPlan): Validate {
  const code = new Code();
  code.block('function validate(object, work, errors)', () => {
    code.line('const { whitelist, skipsUndefined, skipsNull } = work.settings;');
    code.block('if (whitelist)', () => emitWhitelist(code, plan));
    for (const property of plan.properties) {
      const emit = property.awaitsPromise ? emitPromisedProperty : emitProperty;
      code.block('', () => {
        code.line(`const value = object[${literal(property.key)}];`);
        emit(code, property, plan);
      });
    }
    code.line('return errors;');
  });
  return code.build();
}

function emitWhitelist(code: Code, plan: ClassPlan): void {
  code.block('for (const key in object)', () => {
    for (const { key } of plan.properties) code.line(`if (key === ${literal(key)}) continue;`);
    code.line(`errors = work.whitelist(${code.constant('plan', plan)}, object, errors);`);
    code.line('break;');
  });
}

function emitPromisedProperty(code: Code, property: Property, plan: ClassPlan): void {
  code.block('const checkResolved = (value) =>', () => emitProperty(code, property, plan));
  code.block('if (value instanceof Promise)', () => {
    // The caller must hold the list to which the error is added later.
    code.line('errors ??= [];');
    code.line('work.waitFor(value.then(checkResolved));');
  });
  code.line('else checkResolved(value);');
}

function emitProperty(code: Code, property: Property, plan: ClassPlan): void {
  code.line('let node;');
  code.when(emitConditions(code, property), () => {
    for (const check of property.defined) emitCheck(code, check, plan);
    emitContexts(code, property.definedContexts);
    code.block('if (value === undefined ? !skipsUndefined : value !== null || !skipsNull)', () => {
      for (const check of property.checks) emitCheck(code, check, plan);
      if (property.nested.length > 0) {
        const nested = code.constant('nested', property.nested);
        code.line(`node = work.nest(${nested}, object, ${literal(property.key)}, value, node);`);
      }
      emitContexts(code, property.contexts);
    });
  });
  code.line('if (node !== undefined) (errors ??= []).push(node);');
}

/** Every condition is called, also after one that is false. This gives the test that they all hold. */
function emitConditions(code: Code, { conditions }: Property): string {
  const names = conditions.map((metadata, index) => {
    code.line(`const holds${index} = ${code.constant('condition', metadata)}.constraints[0](object, value);`);
    return `holds${index}`;
  });
  return names.join(' && ');
}

function emitCheck(code: Code, check: Check, plan: ClassPlan): void {
  const { metadata, reused, hasCondition } = check;
  const name = code.constant('check', check);
  const inFull = `node = work.check(${name}, object, value, node);`;
  if (!reused || hasCondition || metadata.each || typeof metadata.propertyName !== 'string') code.line(inFull);
  else {
    code.block('if (node === undefined || !work.isStopped(node))', () => {
      const place = `targetName: ${code.constant('name', plan.name)}, property: ${literal(metadata.propertyName)}`;
      const args = `{ ${place}, object, value, constraints: ${code.constant('metadata', metadata)}.constraints }`;
      code.line(`const verdict = ${code.constant('constraint', reused)}.instance.validate(value, ${args});`);
      code.line(`if (verdict !== true) node = work.judge(verdict, ${name}, object, value, node);`);
    });
  }
}

function emitContexts(code: Code, withContext: readonly ValidationMetadata[]): void {
  if (withContext.length === 0) return;
  code.line(`if (node !== undefined) work.addContexts(${code.constant('contexts', withContext)}, node);`);
}
