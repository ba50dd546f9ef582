import type { Locale, Path, RuleTree, Run } from '@val/core';
import {
  declaredType,
  formatPath,
  humanise,
  readPath,
  type Cleaner,
  type Describable,
  type PathPattern,
  type Template,
} from '@val/core/tree';
import { expand, ITEMS, usesOf, VALUES, type Key, type Mention, type Shape, type Use } from './mentions.js';

export interface FieldOptions {
  readonly locale?: Locale;
  /** The rule sets that the server runs. A field that only other sets name is left out. */
  readonly ruleSets?: string | readonly string[];
}

type Display = Omit<Template, 'path'>;

// As deep as a posted name can go.
const DEEPEST = 64;
export const isMissing = (value: unknown): boolean => value == null || value === '';

/** One place in the model with its value, and all that the rules say of it. What is below it is worked out on demand. */
export class Field {
  readonly name: string;
  readonly uses: readonly Use[];
  /** The type that the rules read it as. */
  readonly type: string | undefined;
  readonly display: Display;
  /** For a single value under `anyOf`, this place as each alternative sees it. */
  readonly alternatives: readonly Field[];
  readonly #mentions: readonly Mention[];
  readonly #here: readonly Mention[];

  private constructor(
    given: readonly Mention[],
    readonly options: FieldOptions,
    readonly value: unknown,
    readonly parent?: Field,
    readonly path: Path = [],
    /** The path with `null` for each element, by which a locale's labels go. */
    readonly pattern: PathPattern = [],
  ) {
    this.name = formatPath(path);
    this.#mentions = expand(given, [options.ruleSets ?? []].flat(), value);
    this.#here = this.#mentions.filter(({ rest }) => rest.length === 0);
    this.uses = this.#here.flatMap(usesOf);
    this.display = this.#mergeTemplates();
    this.alternatives = this.#here.flatMap(({ alternatives = [], depth }) =>
      alternatives.map(
        (pipeline) => new Field([{ rest: [], certain: false, depth, pipeline }], options, value, parent, path, pattern),
      ),
    );
    this.type = this.#declaredType();
  }

  #declaredType(): string | undefined {
    const own = this.uses.toSorted((a, b) => +b.certain - +a.certain).map(({ step }) => declaredType(step));
    const ofAlternatives = new Set(this.alternatives.map(({ type }) => type));
    const types = [...own, ...(ofAlternatives.size === 1 ? ofAlternatives : []), ...this.#here.map(({ hint }) => hint)];
    return types.find((type) => type && type !== 'comparable') ?? types.find(Boolean);
  }

  static root(validator: Describable, value: unknown, options: FieldOptions): Field {
    return new Field([{ rest: [], certain: true, depth: 0, tree: validator.describe() }], options, value);
  }

  get isNamed(): boolean {
    return this.#mentions.length > 0;
  }

  /** Whether the rules may read its text as a number. */
  get isNumeric(): boolean {
    return /^(?:number|bigint|comparable)$/.test(this.type ?? '') || this.alternatives.some((one) => one.isNumeric);
  }

  /** How many elements it has, if it is a tuple. */
  get slots(): number | undefined {
    return this.uses.flatMap(({ step }) => (step.kind === 'tuple' ? step.slots.length : []))[0];
  }

  get isElement(): boolean {
    return this.pattern.at(-1) === null;
  }

  /** As in messages, an outer validator knows best what a place is for. An element takes after its list. */
  #mergeTemplates(): Display {
    const { hidden, editable, dataType, placeholder, displayFormat, editorFormat, meta } = this.parent?.display ?? {};
    const inherited = this.isElement && {
      dataType,
      placeholder,
      displayFormat,
      editorFormat,
      meta: { ...meta, hint: undefined },
    };
    let display: Display = { hidden, editable, ...inherited };
    for (const { template } of this.#here.toSorted((a, b) => b.depth - a.depth)) {
      if (template) display = { ...display, ...template, meta: { ...display.meta, ...template.meta } };
    }
    return display;
  }

  /** The locale's text for this place: its label, or with a suffix such as `#placeholder` another of its texts. */
  translated(suffix = ''): string | undefined {
    const keys = [this.name, formatPath(this.pattern)];
    const texts = keys.map((key) => readPath(this.options.locale?.labels, [key + suffix]) as string | undefined);
    return texts[0] ?? texts[1];
  }

  /** What stands for a missing value. */
  get nullText(): string | undefined {
    return this.translated('#nullText') ?? this.display.nullText;
  }

  /** One of the texts that `meta` can give a field, such as its hint. */
  text(key: string): string | undefined {
    const text = this.translated(`#${key}`) ?? this.display.meta?.[key];
    return typeof text === 'string' ? text : undefined;
  }

  get label(): string {
    const key = this.path.at(-1);
    if (this.isElement && typeof key === 'string') return key;
    return this.givenLabel ?? (typeof key === 'string' ? humanise(key) : (this.parent?.label ?? ''));
  }

  get givenLabel(): string | undefined {
    const fromChains = this.#here.map((mention) => this.#labelFromModel(mention) ?? mention.pipeline?.label);
    return this.translated() ?? this.display.label ?? fromChains.find((label) => label !== undefined);
  }

  #labelFromModel({ pipeline, model }: Mention): string | undefined {
    const index = this.path.findLast((key) => typeof key === 'number');
    try {
      const label = pipeline?.labelFrom?.(model ?? {}, { path: this.name, index, locale: this.options.locale } as Run);
      return (typeof label === 'string' && label) || undefined;
    } catch {
      // It was written for a run, which has a context and a bound model. A blank form has neither.
      return undefined;
    }
  }

  /** Whether a check with one of the codes may run, be it built in or not. */
  mayCheck(codes: string): boolean {
    return this.uses.some(({ step }) => step.kind === 'check' && codes.split(' ').includes(step.rule.code));
  }

  /** The constant arguments of each built-in check with one of the codes that always runs, or with `sometimes` may. */
  checks(codes: string, sometimes = false): Record<string, unknown>[] {
    return this.uses.flatMap(({ step, certain }) => {
      if (step.kind !== 'check' || !step.rule.builtIn || !codes.split(' ').includes(step.rule.code)) return [];
      const constants = Object.entries(step.args).flatMap(([name, arg]) =>
        arg.kind === 'constant' ? [[name, arg.value]] : [],
      );
      return certain || sometimes ? [Object.fromEntries(constants)] : [];
    });
  }

  get isRequired(): boolean {
    return this.checks('required notEmpty notNull').length > 0;
  }

  /** An object that may be left out as a whole: only a validator of its own has a say about what is in it. */
  get isOptionalObject(): boolean {
    const outer = this.#here.find(({ tree }) => tree)?.depth;
    const namedFromOutside = this.#mentions.some(
      ({ rest, depth, pipeline }) => rest.length > 0 && pipeline && depth < outer!,
    );
    return outer !== undefined && !!this.parent && !this.isElement && !this.isRequired && !namedFromOutside;
  }

  get variantKinds(): readonly string[] | undefined {
    return this.#here.find(({ kinds }) => kinds)?.kinds;
  }

  cleaner<Kind extends Cleaner['kind']>(kind: Kind): (Cleaner & { kind: Kind }) | undefined {
    return this.#here.flatMap(({ pipeline }) => pipeline?.cleaners ?? []).find((one) => one.kind === kind) as never;
  }

  /** The constant that `default` fills in. */
  get initial(): unknown {
    const value = this.cleaner('default')?.value;
    return typeof value === 'function' ? undefined : value;
  }

  get shape(): Shape {
    const keys = this.#mentions.flatMap(({ rest }) => rest.slice(0, 1));
    // What no rule looks into can be edited as JSON only.
    if (keys.length === 0 && this.parent && this.cleaner('json')) return 'value';
    if (this.type === 'array' || keys.some((key) => typeof key === 'number')) return 'list';
    return keys.length > 0 || !this.parent || this.type === 'object' ? 'object' : 'value';
  }

  /** Whether one of its validators is also that of a place around it. */
  get repeats(): boolean {
    const own = this.#trees();
    for (let outer = this.parent; outer; outer = outer.parent) {
      if (outer.#trees().some((tree) => own.includes(tree))) return true;
    }
    return false;
  }

  #trees(): RuleTree[] {
    return this.#here.flatMap(({ tree }) => tree ?? []);
  }

  /** The place at a key or an index. */
  at(key: string | number, value: unknown = this.#read(key)): Field {
    const general: Key = typeof key === 'number' ? ITEMS : VALUES;
    const below = this.#mentions.filter(({ rest }) => rest[0] === key || rest[0] === general);
    const isElement = typeof key === 'number' || (below.length > 0 && below.every(({ rest }) => rest[0] === general));
    const mentions = below.map((mention) => ({ ...mention, rest: mention.rest.slice(1) }));
    return new Field(
      mentions,
      this.options,
      value,
      this,
      [...this.path, key],
      [...this.pattern, isElement ? null : key],
    );
  }

  #read(key: string | number): unknown {
    if (this.value instanceof Map) return this.value.get(key);
    return readPath(this.value instanceof Set ? [...this.value] : this.value, [key]);
  }

  /** An object's fields, by `order` and then as the rules name them. A recursive validator goes as deep as the value. */
  members(): Field[] {
    const named = new Set(this.#mentions.flatMap(({ rest }) => (typeof rest[0] === 'string' ? [rest[0]] : [])));
    const open = named.size === 0 || this.#mentions.some(({ rest }) => rest[0] === VALUES);
    const given =
      this.value instanceof Map
        ? [...this.value.keys()]
        : typeof this.value === 'object'
          ? Object.keys(this.value ?? {})
          : [];
    const keys = new Set([...named, ...(open ? given.map(String) : [])]);
    const shown = [...keys].map((key) => this.at(key)).filter((field) => field.#isShown());
    const order = ({ display }: Field): number => display.order ?? Number.MAX_SAFE_INTEGER;
    return shown.sort((a, b) => order(a) - order(b));
  }

  /** A list's rows. Given `fewest`, a list without a value has that many blank ones, or as many as its rules name. */
  rows(fewest?: number): Field[] {
    const { value } = this;
    const items = Array.isArray(value) || value instanceof Set ? [...value] : isMissing(value) ? [] : [value];
    const indexed = this.#mentions.map(({ rest: [key] }) => (typeof key === 'number' ? key + 1 : 0));
    const blank = value == null && fewest !== undefined ? Math.max(fewest, ...indexed) : 0;
    const length = Math.max(items.length, blank, fewest === undefined ? 0 : (this.slots ?? 0));
    return Array.from({ length }, (_, index) => this.at(index, items[index])).filter((row) => !row.#holdsItself());
  }

  #isShown(): boolean {
    const ruled = this.#mentions.filter(({ template }) => !template);
    if (this.checks('absent').length > 0) return false;
    if (ruled.length > 0 && ruled.every(({ idle }) => idle)) return false;
    return !(isMissing(this.value) && this.repeats) && !this.#holdsItself();
  }

  #holdsItself(): boolean {
    for (let outer = this.parent; outer && Object(this.value) === this.value; outer = outer.parent) {
      if (outer.value === this.value) return true;
    }
    return this.path.length > DEEPEST;
  }
}
