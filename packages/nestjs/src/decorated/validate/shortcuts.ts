import type { Bag, ValidationMetadata } from '../metadata.js';

/**
 * A quick test in front of one of class-validator's slower checks. It is true only for values that the check surely
 * passes, in every version of validator.js. For any other value the check itself is called.
 */
export interface Shortcut {
  /** The decorator whose check it stands before. */
  readonly decorator: string;
  readonly surelyPasses: (value: unknown) => boolean;
}

type Test = Shortcut['surelyPasses'];

// validator.js counts a surrogate pair, and a character with a variation selector, as one. So its count is at most
// the text's length, and where neither is there, just that.
const COUNTED_DIFFERENTLY = /[\uD800-\uDBFF]|\uFE0E|\uFE0F/;

function lengthWithin(min: unknown = 0, max: unknown = Infinity): Test | undefined {
  if (typeof min !== 'number' || typeof max !== 'number') return undefined;
  return (value) =>
    typeof value === 'string' &&
    value.length >= min &&
    value.length <= max &&
    (min <= 0 || !COUNTED_DIFFERENTLY.test(value));
}

const HOST = String.raw`(?:[a-zA-Z\d]+(?:-[a-zA-Z\d]+)*\.)+[a-zA-Z]{2,}`;
const ORDINARY_EMAIL = new RegExp(String.raw`^[\w+-]+(?:\.[\w+-]+)*@${HOST}$`);
const ORDINARY_URL = new RegExp(String.raw`^https?://${HOST}(?:/[\w./~%+=&?#-]*)?$`);
/** Within this, no part of an address or a host name is over its own limit. */
const SHORT = 64;
const LENIENT_EMAIL_OPTION = /^(?:allow_\w+|require_tld|ignore_max_length)$/;

function email(options: unknown): Test | undefined {
  const isOrdinary: Test = (value) => typeof value === 'string' && value.length <= SHORT && ORDINARY_EMAIL.test(value);
  if (options === undefined) return isOrdinary;
  if (typeof options !== 'object' || options === null) return undefined;
  // validator.js writes its defaults into the options, and an application may fill a list of hosts later.
  const strictOnes = ['require_display_name', 'domain_specific_validation', 'blacklisted_chars'];
  const lists = ['host_blacklist', 'host_whitelist'];
  const isKnown = (name: string): boolean =>
    LENIENT_EMAIL_OPTION.test(name) || [...strictOnes, ...lists].includes(name);
  if (!Object.keys(options).every(isKnown)) return undefined;
  const given = options as Bag;
  return (value) =>
    strictOnes.every((name) => !given[name]) &&
    lists.every((name) => (given[name] as unknown[] | undefined)?.length === 0) &&
    isOrdinary(value);
}

function url(options: unknown): Test | undefined {
  const LONGEST = 2000;
  if (options !== undefined) return undefined;
  return (value) => {
    if (typeof value !== 'string' || value.length > LONGEST) return false;
    const pathStart = value.indexOf('/', 'https://'.length);
    return (pathStart < 0 ? value.length : pathStart) <= SHORT && ORDINARY_URL.test(value);
  };
}

function memberOf(entity: unknown): Test | undefined {
  if (typeof entity !== 'object' || entity === null) return undefined;
  const keys = new Map(Object.entries(entity).map(([key, value]) => [value, key]));
  // The object may have lost the member since.
  return (value) => {
    const key = keys.get(value);
    return key !== undefined && (entity as Bag)[key] === value;
  };
}

const SHORTCUTS = new Map<unknown, [decorator: string, make: (...constraints: unknown[]) => Test | undefined]>([
  ['isEmail', ['IsEmail', email]],
  ['isEnum', ['IsEnum', memberOf]],
  ['isLength', ['Length', lengthWithin]],
  ['isUrl', ['IsUrl', url]],
  ['maxLength', ['MaxLength', (max) => lengthWithin(0, max)]],
  ['minLength', ['MinLength', (min) => lengthWithin(min)]],
]);

/** The shortcut for a check of this name. It may be taken once the check is known to be the library's. */
export function shortcutFor({ name, constraints }: ValidationMetadata): Shortcut | undefined {
  const [decorator, make] = SHORTCUTS.get(name) ?? [];
  const surelyPasses = Array.isArray(constraints) ? make?.(...constraints) : undefined;
  return surelyPasses && { decorator: decorator!, surelyPasses };
}
