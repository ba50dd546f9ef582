import type { Spend } from './allowance.js';
import type { Search } from './backtrack.js';
import { placesOf, type Place } from './places.js';
import { fits, widthAt, type Leaf, type Look, type Part } from './syntax.js';

// This follows all the ways through a pattern at once, so it reads each character once, whatever the pattern. A state is
// a set of places. States are made as texts lead to them, and kept, so that most steps are one look-up.

type Question = Leaf | Look;

interface State {
  /** The places that the last character led to. */
  readonly entered: readonly Place[];
  readonly answers: ReadonlyMap<Question, boolean>;
  /** An edge or a lookaround that must be answered before the next character is read. */
  readonly question: Question | undefined;
  /** The places that wait for a character. */
  readonly waiting: readonly Place[];
  readonly matched: boolean;
  /** By the answer to the question if there is one, and otherwise by the class of the next character. */
  readonly next: (State | undefined)[];
}

/** What each kind of work costs. */
const COST = { character: 3, look: 1, leaf: 5, place: 25, scan: 30, state: 400 };
/** Once this much work has gone into states and classes they are dropped, which bounds their memory. */
const MOST_KEPT = 4_000_000;

/** The states of a pattern, or of one lookaround in it. */
class States {
  readonly #known = new Map<string, State>();
  readonly #places: { start: Place; end: Place };
  #first: State | undefined;

  constructor(
    pattern: Part,
    readonly backwards: boolean,
    private readonly sticky: boolean,
  ) {
    this.#places = placesOf(pattern, backwards);
  }

  first(spend: Spend): State {
    return (this.#first ??= this.#make([this.#places.start], new Map(), spend));
  }

  afterAnswer(state: State, answer: boolean, spend: Spend): State {
    return this.#make(state.entered, new Map(state.answers).set(state.question!, answer), spend);
  }

  afterCharacter(state: State, fitting: ReadonlySet<Question>, spend: Spend): State {
    spend(COST.state + state.waiting.length * COST.place);
    const moved = state.waiting.filter(({ needs }) => fitting.has(needs!)).map(({ onward }) => onward[0]!);
    const entered = [...new Set(this.sticky ? moved : [...moved, this.#places.start])].sort((a, b) => a.id - b.id);
    const key = entered.map(({ id }) => id).join();
    if (!this.#known.has(key)) this.#known.set(key, this.#make(entered, new Map(), spend));
    return this.#known.get(key)!;
  }

  #make(entered: readonly Place[], answers: State['answers'], spend: Spend): State {
    spend(COST.state + answers.size * COST.leaf);
    const reached = new Set(entered);
    const waiting: Place[] = [];
    let question: Question | undefined;
    for (const place of reached) {
      spend(COST.place);
      const { needs } = place;
      if (needs?.kind === 'character') waiting.push(place);
      else if (needs && !answers.has(needs)) question ??= needs;
      else if (!needs || answers.get(needs)) for (const next of place.onward) reached.add(next);
    }
    return { entered, answers, question, waiting, matched: reached.has(this.#places.end), next: [] };
  }
}

/** Sorts characters into classes, within which the pattern cannot tell one from another. */
class Alphabet {
  /** For each class, the leaves that its characters fit. */
  readonly fitting: ReadonlySet<Question>[] = [];
  readonly #leaves: readonly Leaf[];
  readonly #bySignature = new Map<string, number>();
  readonly #byCode: number[] = [];

  constructor(pattern: Part) {
    this.#leaves = charactersIn(pattern);
  }

  classOf(code: number, spend: Spend): number {
    return (this.#byCode[code] ??= this.#sort(String.fromCodePoint(code), spend));
  }

  #sort(character: string, spend: Spend): number {
    spend(COST.place + this.#leaves.length * COST.leaf);
    let signature = '';
    for (const leaf of this.#leaves) signature += fits(leaf, character, 0) ? 'y' : 'n';
    if (!this.#bySignature.has(signature)) {
      this.#bySignature.set(signature, this.fitting.length);
      this.fitting.push(new Set(this.#leaves.filter((_, index) => signature[index] === 'y')));
    }
    return this.#bySignature.get(signature)!;
  }
}

/** The different leaves of a pattern that take a character. */
export function charactersIn(pattern: Part): Leaf[] {
  const parts = new Set([pattern]);
  for (const part of parts) {
    if ('body' in part) parts.add(part.body);
    else if ('first' in part) parts.add(part.first).add(part.second);
  }
  return [...parts].filter((part): part is Leaf => part.kind === 'character');
}

/** What has been worked out for a pattern, and is kept from one text to the next. */
interface Memory {
  readonly alphabet: Alphabet;
  readonly whole: States;
  readonly looks: Map<Look, States>;
  size: number;
}

/** Gives a function that says whether the pattern matches, in time that is linear in the length of the text. */
export function automatonFor(pattern: Part): (search: Search, spend: Spend) => boolean {
  let memory: Memory | undefined;
  return (search, spend) => {
    if (!memory || memory.size > MOST_KEPT) {
      const whole = new States(pattern, false, search.sticky);
      memory = { alphabet: new Alphabet(pattern), whole, looks: new Map(), size: 0 };
    }
    return new Reading(memory, search, spend).scan(memory.whole);
  };
}

/** One text while it is searched. */
class Reading {
  /** For each lookaround that has been asked about, a 1 at each place in the text where its body matches. */
  #tables: Map<Look, Uint8Array> | undefined;

  constructor(
    private readonly memory: Memory,
    private readonly search: Search,
    private readonly spend: Spend,
  ) {}

  /** Counts work whose result is kept. */
  readonly #invest: Spend = (units) => {
    this.memory.size += units;
    this.spend(units);
  };

  /** Reads up to the first place where a match ends. With a table, it reads on and marks each such place. */
  scan(states: States, table?: Uint8Array): boolean {
    const { text, unicode } = this.search;
    const { alphabet } = this.memory;
    const { backwards } = states;
    this.spend(COST.scan + text.length * COST.character);
    let state = states.first(this.#invest);
    let at = backwards ? text.length : 0;
    while (true) {
      while (state.question) {
        const answer = this.#answer(state.question, at);
        state = state.next[Number(answer)] ??= states.afterAnswer(state, answer, this.#invest);
      }
      if (state.matched) {
        if (!table) return true;
        table[at] = 1;
      }
      if (at === (backwards ? 0 : text.length)) return false;

      const width = widthAt(text, backwards ? at - 2 : at, unicode);
      const start = backwards ? at - width : at;
      const kind = alphabet.classOf(width === 2 ? text.codePointAt(start)! : text.charCodeAt(start), this.#invest);
      state = state.next[kind] ??= states.afterCharacter(state, alphabet.fitting[kind]!, this.#invest);
      at += backwards ? -width : width;
    }
  }

  #answer(question: Question, at: number): boolean {
    this.spend(question.kind === 'look' ? COST.look : question.cost);
    if (question.kind === 'look') return (this.#tableOf(question)[at] === 1) !== question.negated;
    return fits(question, this.search.text, at);
  }

  /** A lookahead holds where a match of its body starts, and reading backwards finds all such places in one pass. */
  #tableOf(look: Look): Uint8Array {
    this.#tables ??= new Map();
    let table = this.#tables.get(look);
    if (!table) {
      const { looks } = this.memory;
      if (!looks.has(look)) looks.set(look, new States(look.body, !look.behind, false));
      table = new Uint8Array(this.search.text.length + 1);
      this.scan(looks.get(look)!, table);
      this.#tables.set(look, table);
    }
    return table;
  }
}
