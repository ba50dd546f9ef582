import * as cv from 'class-validator';

const Role = { Admin: 'admin', User: 'user' };
const Level = { 0: 'Low', 1: 'High', Low: 0, High: 1 };

/** For the decorators that have arguments ahead of their options: the choices of them. */
const ARGUMENTS: Record<string, unknown[][]> = {
  Equals: [['abc'], [5]],
  NotEquals: [['abc'], [Symbol('$value')]],
  IsIn: [[['abc', 5, '$property', '$&']]],
  IsNotIn: [[['abc', 5]]],
  IsDivisibleBy: [[5]],
  Min: [[1], [5]],
  Max: [[5], [100]],
  MinDate: [[new Date(0)], [() => new Date(0)]],
  MaxDate: [[new Date('2040-01-01')]],
  Contains: [['b']],
  NotContains: [['b']],
  IsByteLength: [[1, 4]],
  Length: [
    [2, 5],
    [3, undefined],
    [undefined, 3],
  ],
  MinLength: [[0], [2], [3]],
  MaxLength: [[2], [20]],
  Matches: [[/^[a-c]+$/], ['^A', 'i']],
  IsEmail: [
    [undefined],
    [{}],
    [{ allow_display_name: true }],
    [{ host_blacklist: ['example.com'] }],
    [{ require_display_name: true }],
  ],
  IsUrl: [[undefined], [{ protocols: ['ftp'] }]],
  IsUUID: [[undefined], ['4']],
  IsIP: [[undefined], ['6']],
  IsMobilePhone: [['de-DE', undefined]],
  IsPhoneNumber: [[undefined], ['DE']],
  IsHash: [['md5']],
  IsIdentityCard: [['ES']],
  IsPassportNumber: [['US']],
  IsPostalCode: [['DE']],
  IsTaxId: [['en-US']],
  IsNumber: [[{}], [{ maxDecimalPlaces: 1 }], [{ allowNaN: true }]],
  IsEnum: [[Role], [Level], [['abc', 'admin']]],
  ArrayContains: [[['abc']]],
  ArrayNotContains: [[['abc']]],
  ArrayMinSize: [[1]],
  ArrayMaxSize: [[2]],
  IsInstance: [[Date], [Array]],
};

/** These are no checks, and the generator has a place of its own for each. */
export const STRUCTURAL = [
  'Allow',
  'IsOptional',
  'Validate',
  'ValidateBy',
  'ValidateIf',
  'ValidateNested',
  'ValidatePromise',
  'ValidatorConstraint',
];
const CLASSES = ['MetadataStorage', 'ValidationError', 'ValidationTypes', 'Validator'];

// oxfmt-ignore
export const VALUES: unknown[] = [
  '', ' ', 'abc', 'ABC', 'admin', 'Low', '5', '1.50', 'true', '10115', '😀😀', '❤️a', 'ａb', '\ud800@a.bc', '$& $property $target',
  'kim@example.com', 'a.b+c@mail-host.example.org', 'Kim <kim@a.bc>', 'a..b@c.de', 'a@b', 'example.com', 'https://example.com/a?b=c', 'ftp://a.bc',
  '2030-12-31', '2030-12-31T18:00:00Z', '18:00', 'UTC', 'de', 'DE', 'DEU', '276', 'EUR', '#fff', 'rgb(1,2,3)', 'hsl(1,2%,3%)', '1.2.3', '::1', '1.2,3.4',
  '9b2f6c1e-7a54-4d0b-8c3e-2f1a5d6e7b80', '507f1f77bcf86cd799439011', 'YWJj', 'a.b.c', '{"a":1}', '{"constructor":null}', 'image/png', '+4915123456789', 'DE89370400440532013000', 'Str0ng!pass',
  0, 1, 5, -3, 1.25, 1e-7, 1e21, true, false, null, [], ['abc'], ['abc', 'abc', 5], [[1], null], [{ a: 1 }], {}, { a: { b: [1] } }, { length: 3 },
];

export interface Entry {
  readonly name: string;
  readonly decorator: (options?: object) => PropertyDecorator;
  /** Those of `VALUES` that it passes. */
  readonly passes: readonly unknown[];
}

function entryOf(name: string, args: unknown[]): Entry {
  const decorator = (options?: object) => Reflect.get(cv, name)(...args, options);
  class Probe {}
  decorator()(Probe.prototype, 'field');
  const passes = VALUES.filter((field) => {
    try {
      return cv.validateSync(Object.assign(new Probe(), { field })).length === 0;
    } catch {
      return false;
    }
  });
  return { name, decorator, passes };
}

/** The options come last, after any arguments that may be left out. */
const blankArguments = (name: string) => Array.from({ length: Math.max(Reflect.get(cv, name).length - 1, 0) });

/** Every check that the installed class-validator exports. */
export const CHECKS: Entry[] = Object.keys(cv)
  .filter((name) => /^[A-Z][a-z]/.test(name) && ![...STRUCTURAL, ...CLASSES].includes(name))
  .flatMap((name) => (ARGUMENTS[name] ?? [blankArguments(name)]).map((args) => entryOf(name, args)));

const COMMON = /^(?:Is(?:String|Defined|NotEmpty|Int|Boolean|Enum|Email|Url|UUID|Number)|(?:Min|Max)?Length|Min|Max)$/;
export const COMMON_CHECKS = CHECKS.filter(({ name }) => COMMON.test(name));
