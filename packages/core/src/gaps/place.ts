import type { Path, Segment } from '../paths/path.js';
import type { Condition, Pipeline, RuleNode, RuleTree, Step, StepOf } from '../tree/nodes.js';
import { chainsOf, expectsObject, isRunning, pathsNamedBy, stepsOf } from '../tree/traverse.js';
import type { Choice, Guard } from './guards.js';
import { formOf, isBare, isOwnCheck, lengthLimitOf, settlesNull, type Form, type IfSent } from './proofs.js';

/** When some rules have their say. */
interface Reach {
  /** When binding keeps the keys that they name. It heeds rule sets and variants, but no condition. */
  readonly kept: Guard;
  /** When their checks run. */
  readonly runs: Guard;
  /** When the nested validator that they belong to runs. It is empty beyond that validator's own properties. */
  readonly entered: Guard;
  /** That validator, and the choices of its model's conditions. */
  readonly tree: RuleTree;
  readonly conditions: Map<Condition['test'], Choice>;
}

/** What a rule says of a place, or of the place that `below` leads to from there. */
export interface Claim extends Reach {
  /** The node that says it. */
  readonly origin: object;
  readonly below: Path;
  /** Its checks. Without any it is the kind of a variant, or only named, as an argument is. */
  readonly says: Pipeline | 'kind' | 'name';
  /** The `where` of a loop, which is not asked about a missing element. */
  readonly filter?: Guard;
  /** It is about an element of a list. */
  readonly isElement?: boolean;
}

/** Gives the guards under which a rule set runs: one for each way to ask for it. */
export type SetGuards = (names: readonly string[]) => Guard[];

export function setGuards(running: readonly string[] | undefined): SetGuards {
  if (running) return (names) => (isRunning(names, running) ? [[]] : []);
  const choices = new Map<string, Choice>();
  return (names) => names.map((name) => [[choiceFor(choices, name, 'set'), 1]]);
}

function choiceFor<Key>(choices: Map<Key, Choice>, key: Key, cause: Choice['cause']): Choice {
  if (!choices.has(key)) choices.set(key, { cause, ways: 2 });
  return choices.get(key)!;
}

function under<Own extends Reach>(reach: Own, conditions: readonly (Condition & IfSent)[]): Own {
  const doubtful = conditions.filter(({ ifSent }) => !ifSent);
  const guard: Guard = doubtful.map(({ test, negated }) => [
    choiceFor(reach.conditions, test, 'condition'),
    negated ? 0 : 1,
  ]);
  return { ...reach, runs: [...reach.runs, ...guard] };
}

const within = <Own extends Reach>(reach: Own, guard: Guard): Own => ({
  ...reach,
  kept: [...reach.kept, ...guard],
  runs: [...reach.runs, ...guard],
});

/** Something that no rule can be sure of. */
const perhaps = (cause: Choice['cause']): Guard => [[{ cause, ways: 2 }, 1]];

/** All that the rules say of one place in the model, and what they hand on to the places inside it. */
export class Place {
  readonly types: { readonly form: Form; readonly guard: Guard }[] = [];
  /** When null is refused, or allowed on purpose. */
  readonly nullSettled: Guard[] = [];
  /** When the user's own code answers for what is inside the value. */
  readonly vouched: Guard[] = [];
  /** When binding keeps every key, though no rule may be about their values. */
  readonly open: Guard[] = [];
  readonly lengthLimits: { readonly most: number; readonly guard: Guard }[] = [];
  readonly fields = new Map<string, { readonly key: Segment; readonly claims: Claim[] }>();
  readonly items: Claim[] = [];
  readonly values: Claim[] = [];
  /** A check would have given it a type, were it no warning. */
  isWarned = false;
  /** `parse` replaces the value, so its checks need not agree on one type. */
  isReplaced = false;

  readonly #sets: SetGuards;
  readonly #conditions: Reach['conditions'] = new Map();
  readonly #nesting: RuleTree[] = [];

  constructor(sets: SetGuards) {
    this.#sets = sets;
  }

  /** The guards under which the value has one of the forms, or else any form. */
  typedAs(...forms: Form[]): Guard[] {
    return this.types.filter(({ form }) => forms.length === 0 || forms.includes(form)).map(({ guard }) => guard);
  }

  addClaim(claim: Claim): void {
    const { says } = claim;
    const reach = { ...claim, runs: [...claim.runs, ...(claim.filter ?? [])], entered: [], filter: undefined };
    if (claim.below.length > 0) this.#addParent(reach);
    else if (says === 'kind') this.types.push({ form: 'leaf', guard: claim.runs });
    else if (says !== 'name') {
      this.#addPipeline(says, reach);
      const settling = says.steps.filter((step) => !step.warning && settlesNull(step));
      this.nullSettled.push(...settling.map((step) => under(claim, step.conditions).runs));
      if (isBare(says)) this.nullSettled.push(claim.kept);
    }
  }

  /** Adds the rules of a validator whose model is here. */
  addModel(tree: RuleTree, { kept, runs }: Pick<Reach, 'kept' | 'runs'>): void {
    if (this.#nesting.includes(tree)) return;
    this.#nesting.push(tree);
    if (expectsObject(chainsOf(tree.rules))) this.types.push({ form: 'object', guard: runs });
    this.#addRules(tree.rules, { kept, runs, entered: runs, tree, conditions: this.#conditions });
    this.#nesting.pop();
  }

  #addRules(rules: readonly RuleNode[], reach: Reach): void {
    for (const node of rules) {
      if (node.kind === 'include') this.#addRules(node.tree.rules, reach);
      else if (node.kind === 'set') {
        for (const guard of this.#sets(node.names)) this.#addRules(node.rules, within(reach, guard));
      } else if (node.kind === 'when') {
        const { condition } = node;
        this.#addRules(node.rules, under(reach, [condition]));
        this.#addRules(node.otherwise, under(reach, [{ ...condition, negated: !condition.negated }]));
      } else {
        const claim = { ...reach, origin: node };
        if (!node.compute) this.#addOwn({ ...claim, below: node.path, says: node });
        for (const below of [...(node.remote ?? []), ...stepsOf(node).flatMap(pathsNamedBy)]) {
          this.#addOwn({ ...claim, below, says: 'name' });
        }
        // In a valid run no chain has an error, so its dependents have run.
        this.#addRules(node.dependents, reach);
      }
    }
  }

  #addOwn(claim: Claim): void {
    if (claim.below.length > 0) this.#addParent(claim);
    else if (typeof claim.says === 'object') this.#addPipeline(claim.says, claim);
  }

  /** Hands a claim on to a key. A chain that runs refuses a parent which cannot have that key. */
  #addParent(claim: Claim): void {
    const [key, ...below] = claim.below as [Segment, ...Path];
    const { says } = claim;
    const form = typeof key === 'number' ? 'indexed' : 'object';
    if (says === 'kind' || (says !== 'name' && says.steps.length === 0)) this.types.push({ form, guard: claim.runs });
    else if (says !== 'name') {
      for (const step of says.steps) this.types.push({ form, guard: under(claim, step.conditions).runs });
    }
    this.#handOn(key, { ...claim, below });
  }

  #handOn(key: Segment, claim: Claim): void {
    if (!this.fields.has(`${key}`)) this.fields.set(`${key}`, { key, claims: [] });
    this.fields.get(`${key}`)!.claims.push(claim);
  }

  #addPipeline(pipeline: Pipeline, reach: Reach): void {
    if (isBare(pipeline)) {
      this.types.push({ form: 'any', guard: reach.kept });
      this.vouched.push(reach.kept);
    }
    for (const [index, step] of pipeline.steps.entries()) {
      const own = under(reach, step.conditions);
      if (step.kind === 'parse') this.#addParse(pipeline.steps.slice(index + 1), own);
      else if (step.warning) this.#addWarning(step, own);
      else this.#addStep(step, own);
    }
  }

  /** What `parse` gives is the user's own, unless later checks take it up. */
  #addParse(later: readonly Step[], { runs, tree }: Reach): void {
    this.isReplaced = true;
    if (!later.some((step) => formOf(step, tree))) this.vouched.push(runs);
  }

  /** A warning proves nothing, but the keys that it names are kept. */
  #addWarning(step: Step, reach: Reach): void {
    this.isWarned ||= step.kind === 'anyOf' || formOf(step, reach.tree) !== undefined;
    this.#addInner(step, { ...reach, runs: [...reach.runs, ...perhaps('case')] });
  }

  #addStep(step: Step, reach: Reach): void {
    const [form, most] = [formOf(step, reach.tree), lengthLimitOf(step)];
    if (form) this.types.push({ form, guard: reach.runs });
    if (most !== undefined) this.lengthLimits.push({ most, guard: reach.runs });
    if (isOwnCheck(step)) this.vouched.push(reach.runs);
    this.#addInner(step, reach);
  }

  #addInner(step: Step, reach: Reach): void {
    const claim = { ...reach, origin: step, below: [], entered: [], isElement: false };
    if (step.kind === 'child') this.addModel(step.validator().describe(), reach);
    else if (step.kind === 'schema') this.open.push(reach.kept);
    else if (step.kind === 'each') this.#addLoop(step, claim);
    else if (step.kind === 'tuple') {
      for (const [index, says] of step.slots.entries()) this.#handOn(index, { ...claim, says, isElement: true });
    } else if (step.kind === 'anyOf') {
      const choice: Choice = { cause: 'case', ways: step.alternatives.length };
      for (const [way, one] of step.alternatives.entries()) this.#addPipeline(one, within(reach, [[choice, way]]));
    } else if (step.kind === 'variants') {
      this.#addOwn({ ...claim, below: step.path, says: 'kind' });
      const cases = Object.values(step.cases);
      const choice: Choice = { cause: 'case', ways: cases.length };
      for (const [way, one] of cases.entries()) this.addModel(one.describe(), within(reach, [[choice, way]]));
    }
  }

  #addLoop({ over, where, pipeline }: StepOf<'each'>, loop: Omit<Claim, 'says'>): void {
    const claim = { ...loop, says: pipeline, filter: where.length > 0 ? perhaps('filter') : undefined };
    if (over === 'items') this.items.push({ ...claim, isElement: true });
    else if (over === 'values') this.values.push(claim);
    else this.open.push(loop.kept);
  }
}
