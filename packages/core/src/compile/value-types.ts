import type { ModelPlan } from '../plan/nodes.js';
import type { ValueType } from '../values/value-types.js';
import { Code, js, member, or } from './code.js';
import type { At } from './position.js';

export const isThere = (value: Code): Code => js`${value} !== undefined && ${value} !== null`;

/** As `isModel`, which an object literal need not be asked about. */
export const isModel = (at: Pick<At, 'unit'>, value: Code, plan: ModelPlan): Code =>
  or(js`${value}?.constructor === Object`, js`isModel(${value}, ${at.unit.program.use(plan, 'plan')})`);

/** The test of `valueTypes`, written out for the common types. */
export function hasType(value: Code, type: ValueType): Code {
  const tested = js`${member(js`valueTypes`, type)}(${value})`;
  switch (type) {
    case 'string':
    case 'boolean':
      return js`typeof ${value} === ${type}`;
    case 'number':
      return js`Number.isFinite(${value})`;
    case 'numeric':
    case 'comparable':
      return or(hasType(value, 'number'), tested);
    case 'array':
      return js`Array.isArray(${value})`;
    case 'collection':
      return or(hasType(value, 'array'), tested);
    case 'object':
      return js`typeof ${value} === 'object' && ${value} !== null && !Array.isArray(${value})`;
    default:
      return tested;
  }
}
