import { isUpload } from '../coerce/uploads.js';
import type { Shape } from './shape.js';

/** What binding would find at and below a shape. With it, a cleaner on one field costs nothing in the others. */
export interface Reach {
  /** Some value is changed even without `coerce`. */
  readonly cleans: boolean;
  /** Some object has a list of known keys. */
  readonly closes: boolean;
  /** How many validators deep it goes at most. */
  readonly height: number;
}

const ENDLESS: Reach = { cleans: true, closes: true, height: Infinity };

export function reachOf(shape: Shape): Reach {
  if (shape.reach) return shape.reach;
  // Whatever comes back to this shape while it is measured is part of a cycle, or leads to one.
  shape.reach = ENDLESS;
  const inner = shapesWithin(shape).map(reachOf);
  shape.reach = {
    cleans: cleansItself(shape) || inner.some(({ cleans }) => cleans),
    closes: shape.closed || shape.unions.length > 0 || inner.some(({ closes }) => closes),
    height: inner.reduce((most, { height }) => Math.max(most, height), 0) + Number(shape.nested),
  };
  return shape.reach;
}

export const cleansItself = ({ cleaners, readsAs }: Shape): boolean =>
  cleaners.length > 0 || readsAs === 'date' || readsAs === 'digits' || isUpload(readsAs);

/** The shapes of a place's properties, elements and variants. */
export function shapesWithin({ fields, items, values, variants }: Shape): Shape[] {
  const named = [...fields.values()].map((field) => field.shape);
  return [...named, items, values, ...(variants?.cases.values() ?? [])].filter((shape) => shape !== undefined);
}
