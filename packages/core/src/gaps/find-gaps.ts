import { demand } from '../errors/val-error.js';
import { formatPath, type PathPattern, type Segment } from '../paths/path.js';
import { factsFor } from '../tree/facts.js';
import type { Describable } from '../tree/nodes.js';
import * as advice from './advice.js';
import { isPossible, none, some, verdictOf, type Guard, type Premise } from './guards.js';
import { Place, setGuards, type Claim, type SetGuards } from './place.js';
import type { Form } from './proofs.js';

export type GapKind = 'untyped' | 'nullElement' | 'idleBranch';

/** A place where a validator lets through what none of its checks has looked at. */
export interface Gap {
  /** With `[]` for each element of a list or value of a record: `lines[].sku`. The model itself is `''`. */
  readonly path: string;
  readonly kind: GapKind;
  /** What gets through, and how to mend it. It names the path. */
  readonly message: string;
}

export interface GapOptions {
  /** The sets that run. Without it, any mix of them may. */
  readonly ruleSets?: string | readonly string[];
}

/**
 * Lists the places where a value of any type gets through, even under `unknownKeys: 'strip'`. It runs none of the rules.
 *
 * @example
 * findGaps(createValidator<Login>((v) => v.ruleFor((m) => m.password).required()));
 * // [{ path: 'password', kind: 'untyped', message: '"password" takes a value of any type: ...' }]
 */
export function findGaps(validator: Describable, options: GapOptions = {}): Gap[] {
  demand(typeof validator?.describe === 'function', 'findGaps', 'a validator instance');
  demand(typeof options === 'object' && options !== null, 'findGaps', 'its options in an object');
  // This also refuses a validator that nests new ones without end.
  const { sets } = factsFor(validator);
  const running = options.ruleSets === undefined ? undefined : [options.ruleSets].flat();
  const isKnown = running?.every((name) => name === '*' || sets.has(name)) ?? true;
  demand(isKnown, 'findGaps', 'the names of rule sets that the validator has');
  return new Search(setGuards(running)).from(validator);
}

/** A place, the way to it, and what is true of every run that keeps a value there. */
interface Visit {
  readonly path: PathPattern;
  readonly place: Place;
  readonly premises: readonly Premise[];
}

// Validators that all nest each other have more paths than can be listed. The same rules have the same gaps anywhere.
const MOST_VISITS = 40;

class Search {
  readonly #sets: SetGuards;
  readonly #gaps: Gap[] = [];
  readonly #ids = new Map<object, number>();
  readonly #visits = new Map<string, number>();
  readonly #above = new Set<string>();

  constructor(sets: SetGuards) {
    this.#sets = sets;
  }

  from(validator: Describable): Gap[] {
    const place = new Place(this.#sets);
    place.addModel(validator.describe(), { kept: [], runs: [] });
    this.#examine({ path: [], place, premises: [] }, []);
    return this.#gaps;
  }

  #report(path: PathPattern, kind: GapKind, message: string): void {
    this.#gaps.push({ path: formatPath(path), kind, message });
  }

  #examine(visit: Visit, claims: readonly Claim[]): void {
    const { path, place, premises } = visit;
    const isUntyped = isPossible([...premises, none(place.typedAs())]);
    // What is inside is judged as if the value's own gap were mended, so that one cause gives one gap.
    const typed = { ...visit, premises: [...premises, some(place.typedAs())] };
    const fields = [...place.fields.values()].map(({ key, claims: own }) => this.#field(typed, key, own));

    const idle = fields.filter((field) => isIdle(field.visit, field.claims)).map(({ key }) => `${key}`);
    if (idle.length > 0) this.#report(path, 'idleBranch', advice.idleBranch(path, idle));
    else if (isUntyped) this.#report(path, 'untyped', advice.untyped(path, place, claims));

    const elements = claims.filter(({ isElement }) => isElement).map(({ runs }) => runs);
    if (isPossible([...premises, some(elements), none(place.nullSettled)])) {
      this.#report(path, 'nullElement', advice.nullElement(path));
    }

    this.#once(typed, () => {
      for (const field of fields) {
        const entered = some(field.claims.map((claim) => claim.entered));
        this.#examine({ ...field.visit, premises: [...field.visit.premises, entered] }, field.claims);
      }
      this.#examineItems(typed);
      this.#examineValues(typed);
    });
  }

  #field(parent: Visit, key: Segment, own: readonly Claim[]): { key: Segment; claims: Claim[]; visit: Visit } {
    const { place } = parent;
    const isIndex = typeof key === 'number';
    const claims = [...own, ...place.values, ...(isIndex ? place.items : [])];
    const holdsKey = isIndex ? isNot(place, 'leaf') : isNot(place, 'leaf', 'list');
    return { key, claims, visit: this.#enter(parent, key, claims, [holdsKey, some(own.map(({ kept }) => kept))]) };
  }

  /** The elements of a list that no rule names by index. Binding strips none of them. */
  #examineItems(list: Visit): void {
    const { place } = list;
    let named = 0;
    while (place.fields.has(`${named}`)) named++;
    const short = place.lengthLimits.filter(({ most }) => most <= named).map(({ guard }) => guard);
    const hasMore = [some(place.typedAs('list', 'indexed')), isNot(place, 'leaf', 'object'), none(short)];
    this.#examineContents(list, place.items, hasMore, 'ruleForEach');
  }

  /** The values of an object under the keys that no rule names, where binding keeps those. */
  #examineValues(record: Visit): void {
    const { place } = record;
    const open: Guard[] = [...place.open, ...place.values.map(({ kept }) => kept)];
    const hasMore = [some(open), some(place.typedAs('object')), isNot(place, 'leaf', 'list')];
    this.#examineContents(record, place.values, hasMore, 'ruleForValues');
  }

  #examineContents(parent: Visit, claims: Claim[], hasMore: Premise[], loop: advice.Loop): void {
    const visit = this.#enter(parent, null, claims, hasMore);
    if (claims.length > 0) this.#examine(visit, claims);
    else if (isPossible([...visit.premises, none(parent.place.vouched)])) {
      this.#report(visit.path, 'untyped', advice.uncheckedContents(visit.path, loop));
    }
  }

  #enter(parent: Visit, key: Segment | null, claims: readonly Claim[], premises: readonly Premise[]): Visit {
    const place = new Place(this.#sets);
    for (const claim of claims) place.addClaim(claim);
    const telling = [...parent.premises, ...premises].filter((premise) => verdictOf(premise) !== true);
    return { path: [...parent.path, key], place, premises: telling };
  }

  /** Goes inside a value, unless a value around it has the same rules for its inside, as in a recursive model. */
  #once({ place, premises }: Visit, goInside: () => void): void {
    if (!isPossible(premises)) return;
    const claims = [...[...place.fields.values()].flatMap((field) => field.claims), ...place.items, ...place.values];
    const isSure = (guard: Guard): boolean => !isPossible([...premises, none([guard])]);
    const marks = claims.map(({ origin, below, runs }) => {
      if (!this.#ids.has(origin)) this.#ids.set(origin, this.#ids.size);
      return `${this.#ids.get(origin)}:${below.length}:${isSure(runs)}`;
    });
    const rules = [...new Set(marks)].sort().join();
    const visits = this.#visits.get(rules) ?? 0;
    if (claims.length > 0 && (this.#above.has(rules) || visits >= MOST_VISITS)) return;

    const gapsBefore = this.#gaps.length;
    this.#above.add(rules);
    goInside();
    this.#above.delete(rules);
    // Validators that are sure to run, and have no gap here, have none anywhere.
    const isSound = this.#gaps.length === gapsBefore && claims.every(({ entered }) => isSure(entered));
    this.#visits.set(rules, isSound ? MOST_VISITS : visits + 1);
  }
}

const isNot = (place: Place, ...forms: Form[]): Premise => none(place.isReplaced ? [] : place.typedAs(...forms));

/** Whether a key can be kept while none of the nested validators that name it is running. */
const isIdle = ({ place, premises }: Visit, claims: readonly Claim[]): boolean =>
  isPossible([...premises, none(claims.map(({ entered }) => entered)), none(place.typedAs())]);
