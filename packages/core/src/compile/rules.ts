import { pass } from '../checks/define-rule.js';
import type { Locale } from '../locales/locale.js';
import { formatSegment } from '../paths/path.js';
import { allHold } from '../run/callbacks.js';
import { failCheck } from '../run/checks.js';
import { conclude } from '../run/conclude.js';
import { DEFAULTS } from '../run/options.js';
import { childPlan, planOf, type Plan, type PlannedPipeline, type PlannedRule, type PlannedStep } from '../run/plan.js';
import type { ValidationResult } from '../run/result.js';
import { expectedType, refusesBlank, shortcutOf, suits, testFor, type CommonType } from '../run/shortcut.js';
import { chainSite, elementSite, scopeOf, type Scope, type Site } from '../run/site.js';
import { RunState } from '../run/state.js';
import { walkOneStep, walkSteps } from '../run/steps.js';
import { walkModel, walkRule } from '../run/walker.js';
import type { Failure } from '../tree/failure.js';
import type { Condition, RuleTree, StepOf } from '../tree/nodes.js';
import type { Params } from '../tree/rule.js';
import { isRunning, kindOf } from '../tree/traverse.js';
import { valueTypes } from '../values/value-types.js';
import { patternCode } from './fixed-width.js';
import { canHoldCode, isObjectCode, literal, Program, segmentsCode, type Route } from './program.js';
import { quickPass } from './quick-pass.js';

// Writes the walker's loops out for one plan: the reads, their order, and the calls of the checks' own tests. Whatever
// is rare, such as a value of the wrong type, it hands to the walker, so that no rule of behaviour is written twice.

export interface CompiledRules {
  /** Checks the bound input of a run. Without a run, it checks an input that needs no binding, with no options. */
  readonly check: (root: unknown, run: RunState | undefined) => ValidationResult<unknown>;
  /** How deep it nests validators without asking `maxDepth`. */
  readonly depth: number;
}

/** A model or a value in the generated code. `scope` and `site` are expressions, run only when they are needed. */
interface Place {
  readonly value: string;
  readonly model: string;
  readonly scope: string;
  readonly site: string;
  readonly route: Route;
  readonly depth: number;
  /** The validators around it. One that comes up again is recursion, which is the walker's. */
  readonly open: readonly RuleTree[];
}

/** One failure's constant parts at one place, as they were last written. */
interface Wording {
  locale: Locale | undefined;
  code: string;
  message: string;
  params: Params;
}

function failAndKeep(wording: Wording, step: PlannedStep, site: Site, verdict: unknown): void {
  failCheck(step, site, site.scope.run.sink, verdict);
  const { rendered, code, params, state, warning } = step.complaint!;
  if (rendered && state === undefined && !warning)
    Object.assign(wording, { locale: rendered.locale, code, message: rendered.text, params });
}

/** True or false, or undefined if a condition threw what the run excuses. */
function ask(conditions: readonly Condition[], scope: Scope): unknown {
  try {
    return allHold(conditions, scope);
  } catch (error) {
    return scope.run.excuse(error);
  }
}

type Known = CommonType | 'missing' | undefined;

// A call without options makes its RunState only when the walker needs one, which on valid input is mostly never.
const RUN = '(run??=start(root,errors))';
const SINK = `${RUN}.sink`;
const RETURN_IF_FULL = 'if(errors.length>=(run?run.limit:limit))break all;';

export function compileRules(root: Plan, labelled: boolean): CompiledRules | undefined {
  const program = new Program();
  const call = (callee: unknown, ...args: string[]): string => `${program.use(callee)}(${args.join()})`;
  let deepest = 0;

  function model(plan: Plan, owner: Place): string {
    const scope = program.fresh();
    const at = {
      ...owner,
      model: owner.value,
      scope: `(${scope}??=${call(scopeOf, RUN, program.use(plan), owner.value, owner.site)})`,
      open: [...owner.open, plan.tree],
    };
    deepest = Math.max(deepest, at.depth);
    const byWalker = `${call(walkModel, at.scope, SINK)};${RETURN_IF_FULL}`;
    return `{let ${scope};if(${plan.expectsObject ? isObjectCode(at.value) : !plan.expectsModel || `${at.value}!=null`}){${rules(plan.rules, at, plan.expectsObject)}}else{${byWalker}}}`;
  }

  function rules(list: readonly PlannedRule[], at: Place, isObject: boolean): string {
    const codeOf = (rule: PlannedRule): string => {
      const { node } = rule;
      if (node.kind === 'chain') return chain(rule, at, isObject);
      const inner = rules(rule.rules, at, isObject);
      if (node.kind === 'include') return inner;
      if (node.kind === 'set')
        return `if(${call(isRunning, program.use([...node.names]), 'settings.ruleSets')}){${inner}}`;
      const held = program.fresh();
      const asked = call(ask, program.use([node.condition]), at.scope);
      return `const ${held}=${asked};if(${held}){${inner}}else if(${held}===false){${rules(rule.otherwise, at, isObject)}}`;
    };
    return list.map(codeOf).join('');
  }

  function chain(rule: PlannedRule, at: Place, isObject: boolean): string {
    const { path } = rule;
    const byWalker = `${call(walkRule, program.use(rule), '0', at.scope, SINK)};${RETURN_IF_FULL}`;
    if (rule.isComputed || (path.length > 0 && !isObject) || !program.hasRoom()) return byWalker;

    const [done, before] = [program.fresh(), program.fresh()];
    let [code, value] = ['', at.value];
    path.forEach((key, depth) => {
      const [holder, name] = [value, program.fresh()];
      const holds = canHoldCode(holder, key);
      const read = program.read(name, holder, key);
      code += `let ${name};${depth === 0 ? read : `if(${holder}!==undefined&&${holder}!==null){if(!(${holds})){${byWalker}break ${done}}${read}}`}`;
      value = name;
    });
    const site = call(chainSite, at.scope, program.use(rule), value);
    const own = steps(rule.pipeline!, {
      ...at,
      value,
      site,
      route: [...at.route, ...rule.reportAs],
      depth: at.depth + Math.sign(path.length),
    });
    code += path.length > 0 ? `if(${value}!==undefined||!partial){${own}}` : own;
    if (rule.rules.length > 0)
      code = `const ${before}=errors.length;${code}if(errors.length===${before}){${rules(rule.rules, at, isObject)}}`;
    return `${done}:{${code}}`;
  }

  /** Three ways: the value has the type that the chain expects; it is missing; or it is the walker's to refuse. */
  function steps(pipeline: PlannedPipeline, at: Place): string {
    const allByWalker = `${call(walkSteps, at.site, SINK, '0')};${RETURN_IF_FULL}`;
    // Another library's schema may replace the value for the steps after it.
    if (pipeline.steps.some(({ kind }) => kind === 'schema')) return allByWalker;
    const end = program.fresh();
    const type = expectedType(pipeline);
    // A test that refuses blank text is run ahead of its turn: if it passes, `required` need not look.
    const { implied } = shortcutOf(pipeline);
    const ahead =
      implied < shortcutOf(pipeline).marks.at(-1)! ? pipeline.steps.slice(implied).find(refusesBlank) : undefined;
    const verdictOf = (step: PlannedStep, known: Known): string | undefined => {
      const test = testCode(step, at.value, known);
      if (!ahead || known === 'missing') return test;
      return step === ahead
        ? 'early'
        : step === pipeline.steps[implied]
          ? `(early=${testCode(ahead, at.value, known)})===true||${test}`
          : test;
    };
    const codeOf = (step: PlannedStep, known: Known): string => {
      if (known === 'missing' && !step.seesMissing) return '';
      const byWalker = `{const ended=${call(walkOneStep, program.use(step), at.site, SINK)};${RETURN_IF_FULL}if(ended)break ${end}}`;
      let code = step.test
        ? check(step, at, end, verdictOf(step, known))
        : known === 'missing'
          ? undefined
          : nesting(step, at, end, byWalker);
      if (code === undefined) return byWalker;
      if (step.test && known !== 'missing' && !suits(known, step)) {
        code = `if(${call(step.hasType, at.value)}){${code}}else${byWalker}`;
      }
      return step.conditions.length > 0 ? `if(${call(ask, program.use(step.conditions), at.scope)}){${code}}` : code;
    };
    const branch = (known: Known): string =>
      pipeline.steps.map((step) => codeOf(step, known) || askAnyway(step, at)).join('');
    const isMissing = `${at.value}===undefined||${at.value}===null`;
    const isFine = quickPass(pipeline, at.value, program);
    const unless = isFine ? `if(!(${isFine}))` : '';
    if (!type) return `${end}:${unless}if(${isMissing}){${branch('missing')}}else{${branch(undefined)}}`;
    return `${end}:${unless}if(${call(valueTypes[type], at.value)}){${branch(type)}}else if(${isMissing}){${branch('missing')}}else{${allByWalker}}`;
  }

  /** The walker asks a step's conditions before it looks at the value, and so must this. */
  const askAnyway = (step: PlannedStep, at: Place): string =>
    step.conditions.length > 0 ? `${call(ask, program.use(step.conditions), at.scope)};` : '';

  /** The call of a check's test, or undefined if a value of this type cannot fail it. */
  function testCode(step: PlannedStep, value: string, known: Known): string | undefined {
    const quick = known !== 'missing' && testFor(step, known);
    if (quick === pass) return undefined;
    return patternCode(step, value) ?? (quick ? call(quick, value) : call(step.test, value, program.use(step.params)));
  }

  function check(step: PlannedStep, at: Place, end: string, test: string | undefined): string {
    if (test === undefined) return '';
    const wording = program.use({ locale: undefined, code: '', message: '', params: {} } satisfies Wording);
    const pieces = at.route.map((key, index) =>
      typeof key === 'object' ? `"["+${key.variable}+"]"` : literal(formatSegment(key, index === 0)),
    );
    // Each piece is a whole literal, so where two meet they can be joined.
    const path = pieces.reduce((text, piece) => text.slice(0, -1) + piece.slice(1), '""');
    const failure = `{path:${path},segments:${segmentsCode(at.route)},code:${wording}.code,message:${wording}.message,params:${wording}.params}`;
    const report = `if(verdict===false&&${wording}.locale===locale)errors.push(${failure});else ${call(failAndKeep, wording, program.use(step), at.site, 'verdict')};`;
    const stop = step.ends && !step.node.warning ? `break ${end}` : '';
    const code = `{const verdict=${test};if(verdict!==true){${report}${RETURN_IF_FULL}${stop}}}`;
    return step.runsUserCode ? `try${code}catch(error){${RUN}.excuse(error)}` : code;
  }

  /** A built-in check against other properties. It is only tried: if it does not pass, the walker works out why. */
  function comparison(
    { rule, args }: StepOf<'check'>,
    step: PlannedStep,
    at: Place,
    byWalker: string,
  ): string | undefined {
    const members = Object.entries(args).map(([name, arg]) => {
      const value =
        arg.kind === 'property'
          ? program.readPath(at.model, arg.path)
          : arg.kind === 'constant' && program.use(arg.value);
      return value && `${literal(name)}:${value}`;
    });
    if (step.runsUserCode || members.includes(false)) return undefined;
    const tests = [
      step.hasType && call(step.hasType, at.value),
      rule.accepts && `${program.use(rule)}.accepts(args)`,
      `${program.use(rule)}.test(${at.value},args)===true`,
    ];
    return `{const args={${members.join()}};if(!(${tests.filter(Boolean).join('&&')}))${byWalker}}`;
  }

  /** The code for a step that leads to more rules, or undefined where the walker is to take the step. */
  function nesting(step: PlannedStep, at: Place, end: string, byWalker: string): string | undefined {
    const { node } = step;
    if (node.kind === 'check') return comparison(node, step, at, byWalker);
    let code: string;
    if (node.kind === 'child' && !at.open.includes(childPlan(step).tree)) code = model(childPlan(step), at);
    else if (node.kind === 'each' && node.over === 'items' && node.where.length === 0) {
      const [index, value] = [program.fresh(), program.fresh()];
      const site = call(elementSite, at.site, program.use(step.elements), value, index);
      const each = steps(step.elements!, {
        ...at,
        value,
        site,
        route: [...at.route, { variable: index }],
        depth: Math.max(at.depth, at.open.length),
      });
      code = `if(Array.isArray(${at.value}))for(let ${index}=0;${index}<${at.value}.length;${index}++){const ${value}=${at.value}[${index}];${each}}else${byWalker}`;
    } else if (node.kind === 'variants') {
      const plans = Object.entries(node.cases).map(
        ([kind, validator]) => [kind, planOf(validator.describe())] as const,
      );
      const cases = plans.map(([kind, plan]) =>
        at.open.includes(plan.tree) ? '' : `case ${literal(kind)}:${model(plan, at)}break;`,
      );
      const kind = call(kindOf, program.use(node), program.readPath(at.value, node.path));
      code = `switch(${isObjectCode(at.value)}&&${kind}){${cases.join('')}default:${byWalker}}`;
    } else return undefined;
    const before = program.fresh();
    return step.ends ? `const ${before}=errors.length;${code}if(errors.length>${before})break ${end};` : code;
  }

  const body = model(root, { value: 'root', model: '', scope: '', site: 'undefined', route: [], depth: 0, open: [] });
  const start = (input: unknown, errors: Failure[]): RunState => new RunState(DEFAULTS, input, labelled, errors);
  const source = `let field,early;const start=${program.use(start)},errors=run?run.sink.errors:[],settings=run?run.settings:${program.use(DEFAULTS)};
    const {locale,partial}=settings,limit=settings.maxErrors+1;all:{${RETURN_IF_FULL}${body}}
    return run||errors.length>=limit?${call(conclude, RUN)}:{isValid:errors.length===0,value:root,errors,warnings:[],truncated:false}`;
  const compiled = program.build<CompiledRules['check']>('root,run', source);
  return compiled && { check: compiled, depth: deepest };
}
