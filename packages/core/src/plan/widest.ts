import type { Segment } from '../paths/path.js';
import { isConstant } from '../tree/declared-type.js';
import type { Field, Shape } from './shape.js';
import type { Use } from './sources.js';

// A union leaves the unknown keys to the alternative that passes. One that may be skipped cannot, or `strip` would be
// off whenever its condition is false. There a key is unknown if no alternative knows it.

const known = new WeakMap<Shape, Shape>();

/** The shapes of a place under each alternative of its unions. */
export const alternativesOf = (shape: Shape, unions = shape.unions.map(({ step }) => step)): Shape[] =>
  unions.flatMap((step) => step.alternatives.map((pipeline) => shape.alternative(step, pipeline)));

/** A shape that cleans nothing, and knows every key that this one knows under some alternative or variant. */
export function widestOf(root: Shape): Shape {
  if (known.has(root)) return known.get(root)!;
  const ids = new Map<Shape, number>();
  const made = new Map<string, Shape>();
  const anything = root.apart(BARE);

  function widest(given: readonly Shape[]): Shape {
    const cases = casesOf(given);
    const id = cases
      .map((one) => ids.get(one) ?? ids.set(one, ids.size).get(one)!)
      .sort((a, b) => a - b)
      .join();
    if (made.has(id)) return made.get(id)!;
    // A pipeline of its own gives a new shape, which is then filled.
    const shape = root.apart({ ...BARE });
    made.set(id, shape);

    const [objects, lists] = ['object', 'array'].map((type) =>
      cases.filter((one) => (one.type ?? impliedType(one) ?? type) === type),
    ) as [Shape[], Shape[]];
    const inObjects = (key?: string): Shape[] =>
      objects.flatMap(
        (one) => one.fields.get(key!)?.shape ?? one.values ?? (one.closed && !one.spared.has(key!) ? [] : anything),
      );
    const inLists = (key?: string): Shape[] => lists.map((one) => one.fields.get(key!)?.shape ?? one.items ?? anything);
    const field = (key: Segment): [string, Field] => [
      `${key}`,
      {
        key,
        named: [],
        shape: widest([...inObjects(`${key}`), ...(typeof key === 'number' ? inLists(`${key}`) : [])]),
      },
    ];
    return Object.assign(shape, {
      isWidest: true,
      nested: cases.some((one) => one.nested),
      // With no object among the alternatives, the keys are those that the rules beside the union name.
      closed: objects.length > 0 ? objects.every((one) => one.closed) : cases.some(namesProperties),
      fields: new Map(cases.flatMap((one) => [...one.fields.values()].map(({ key }) => field(key)))),
      spared: new Set(objects.flatMap((one) => [...one.spared])),
      items: lists.some((one) => one.items) ? widest(inLists()) : undefined,
      values: objects.some((one) => one.values) ? widest(inObjects()) : undefined,
    });
  }

  return known.set(root, widest([root])).get(root)!;
}

const BARE = { cleaners: [], steps: [], cascade: 'continue' } as const;

const namesProperties = ({ fields }: Shape): boolean => [...fields.values()].some(({ key }) => typeof key === 'string');

const isAmongConstants = ({ step, conditional }: Use): boolean =>
  !conditional && step.kind === 'check' && /^(?:oneOf|equalTo|absent)$/.test(step.rule.code) && isConstant(step);

/** Neither a model nor `oneOf(['none', false])` declares a type, but only objects pass the one and none the other. */
function impliedType({ closed, uses }: Shape): string | undefined {
  if (uses.some(isAmongConstants)) return 'scalar';
  return closed ? 'object' : undefined;
}

/** The shapes that are left once every alternative and variant is chosen, in every way. */
function casesOf(given: readonly Shape[]): Shape[] {
  const shapes = new Set(given);
  const choicesAt = (shape: Shape): Shape[] =>
    shape.variants ? [...shape.variants.cases.values()] : alternativesOf(shape);
  for (const shape of shapes) for (const choice of choicesAt(shape)) shapes.add(choice);
  return [...shapes].filter(({ variants, unions }) => !variants && unions.length === 0);
}
