import { Code, literal } from '../code.js';
import type { Bag } from '../metadata.js';
import type { ClassPlan, Field } from './plan.js';

/** What `valueFor` gives for a key that is not to be set. */
export const SKIP = Symbol('skip');

/** The shared code: for any value that is not simply kept, and for a key that is not expected. */
export interface FieldWork {
  valueFor(field: Field, given: unknown, source: Bag, instance: Bag, type: unknown): unknown;
  assign(plan: ClassPlan, key: string, source: Bag, instance: Bag): void;
}

export type Build = (source: Bag, work: FieldWork) => Bag;

/** class-transformer looks for a method or a lone getter on the instance's own class, and not on its ancestors. */
export function isSettable(prototype: object | undefined, key: string): boolean {
  const descriptor = prototype && Object.getOwnPropertyDescriptor(prototype, key);
  return !descriptor || descriptor.set !== undefined;
}

/** Writes the function that makes an instance. It reads and sets each expected key by name, which is what makes it quick. */
export function emitBuild(plan: ClassPlan): Build {
  const code = new Code();
  const model = code.constant('Model', plan.model);
  const skip = code.constant('skip', SKIP);
  code.block('function build(source, work)', () => {
    code.line('const keys = Object.keys(source);');
    code.line(`const instance = new ${model}();`);
    code.line(`const isOrdinary = instance.constructor === ${model};`);
    code.block('for (const key of keys)', () => {
      code.block("switch (isOrdinary ? key : 'constructor')", () => {
        for (const field of plan.fields) {
          code.block(`case ${literal(field.key)}:`, () => emitField(code, field, plan.model.prototype, skip));
        }
        code.line(`default: work.assign(${code.constant('plan', plan)}, key, source, instance);`);
      });
    });
    code.line('return instance;');
  });
  return code.build();
}

function emitField(code: Code, field: Field, prototype: object, skip: string): void {
  const key = literal(field.key);
  code.line(`const given = source[${key}];`);
  const isKept = field.key in prototype ? undefined : keptAsItIs(field);
  if (isKept) {
    code.block(`if (${isKept} && typeof instance[${key}] !== 'function')`, () => {
      code.line(`instance[${key}] = given;`);
      code.line('break;');
    });
  }
  const name = code.constant('field', field);
  const hints = `{ newObject: instance, object: source, property: ${key} }`;
  code.line(`const type = ${field.type?.typeFunction ? `${name}.type.typeFunction(${hints})` : `${name}.fixedType`};`);
  code.line(isSettable(prototype, field.key) ? `if (instance[${key}] instanceof Function) break;` : 'break;');
  code.line(`const value = work.valueFor(${name}, given, source, instance, type);`);
  code.line(`if (value !== ${skip}) instance[${key}] = value;`);
  code.line('break;');
}

const PRIMITIVES = new Map<unknown, string>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
]);

/** A test for the values that nothing converts and no function of the user's sees. */
function keptAsItIs({ type, fixedType, transforms }: Field): string | undefined {
  if (type || transforms.length > 0) return undefined;
  if (!fixedType) return "typeof given !== 'object' && given !== undefined";
  return PRIMITIVES.has(fixedType) ? `typeof given === '${PRIMITIVES.get(fixedType)}'` : undefined;
}
