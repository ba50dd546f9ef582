import { valueTypes } from '../values/value-types.js';
import { builtIn } from './define-rule.js';
import { isCount } from './text.js';

type Numeric = number | bigint;

/** The number as people write it, `digits × 10^exponent`, so that 0.3 is 3 × 10⁻¹ and not the nearest double. */
function decimal(value: Numeric): [digits: bigint, exponent: number] {
  const [mantissa = '', power = 0] = `${value < 0 ? -value : value}`.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(power) - fraction.length];
}

function isMultiple(value: Numeric, step: Numeric): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return (value as number) % (step as number) === 0;
  const [[a, aPower], [b, bPower]] = [decimal(value), decimal(step)];
  const lowest = Math.min(aPower, bPower);
  return (a * 10n ** BigInt(aPower - lowest)) % (b * 10n ** BigInt(bPower - lowest)) === 0n;
}

/** Whether a number is too large to hold this many decimals, so that its last digits may not be those that were sent. */
const mayBeRounded = (value: Numeric, decimals: number): boolean =>
  typeof value === 'number' && Math.abs(value) * 10 ** decimals > Number.MAX_SAFE_INTEGER;

export const multipleOf = builtIn<{ step: Numeric }, 'numeric'>({
  code: 'multipleOf',
  parameters: { step: 'number' },
  type: 'numeric',
  accepts: ({ step }) => valueTypes.numeric(step) && step > 0,
  readAs: ({ step }) => (step === undefined ? undefined : typeof step),
  // Of a rounded number it is known only that it is whole.
  test: (value, { step }) => isMultiple(mayBeRounded(value, 0) ? 1 : value, step),
  // JSON Schema validators divide doubles, by which 0.3 is no multiple of 0.1.
  jsonSchema: ({ step }) => (Number.isSafeInteger(step) ? { multipleOf: step } : undefined),
});

export const precision = builtIn<{ digits: number; scale: number }, 'numeric'>({
  code: 'precision',
  parameters: { digits: 'count', scale: 'count' },
  type: 'numeric',
  accepts: ({ digits, scale }) => isCount(digits) && isCount(scale) && scale <= digits,
  show: ({ digits, scale }) => ({ digits, scale, whole: digits - scale }),
  test(value, { digits, scale }) {
    const [significant, exponent] = decimal(value);
    // Only cents count: a number that was worked out, such as 1 / 3, fills all its digits and has lost none.
    if (mayBeRounded(value, exponent < 0 ? Math.min(scale, 2) : 0)) return false;
    return significant === 0n || (-exponent <= scale && `${significant}`.length + exponent <= digits - scale);
  },
});
