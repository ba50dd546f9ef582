import { isRunning } from '../bind/sources.js';
import type { Params } from '../checks/define-rule.js';
import type { Locale } from '../messages/locale.js';
import { formatSegment } from '../paths/path.js';
import { readPath } from '../paths/read.js';
import { allHold } from '../run/callbacks.js';
import { failCheck } from '../run/checks.js';
import { planOf, type Plan, type PlannedPipeline, type PlannedRule, type PlannedStep } from '../run/plan.js';
import { chainSite, elementSite, scopeOf, type Scope, type Site } from '../run/site.js';
import type { RunState } from '../run/state.js';
import { childPlan, walkOneStep } from '../run/steps.js';
import { walkModel, walkRule } from '../run/walker.js';
import type { Condition } from '../tree/nodes.js';
import { kindOf } from '../tree/traverse.js';
import { isObjectCode, literal, Program, segmentsCode, type Route } from './program.js';

// Writes the walker's loops out for one plan: the reads, their order, and the calls of the checks' own tests. Whatever
// is rare, such as a value of the wrong type, it hands to the walker, so that no rule of behaviour is written twice.

export interface CompiledRules {
  readonly check: (run: RunState) => void;
  /** How deep it nests validators without asking `maxDepth`. */
  readonly depth: number;
}

/** A model or a value in the generated code. `scope` and `site` are expressions, run only when they are needed. */
interface Place {
  readonly value: string;
  readonly scope: string;
  readonly site: string;
  readonly route: Route;
  readonly depth: number;
  readonly open: readonly Plan[];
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

const RETURN_IF_FULL = 'if(errors.length>=run.limit)return;';

export function compileRules(root: Plan): CompiledRules | undefined {
  const program = new Program();
  const call = (callee: unknown, ...args: string[]): string => `${program.use(callee)}(${args.join()})`;
  let deepest = 0;

  function model(plan: Plan, owner: Place): string {
    const scope = program.fresh();
    const at = {
      ...owner,
      scope: `(${scope}??=${call(scopeOf, 'run', program.use(plan), owner.value, owner.site)})`,
      open: [...owner.open, plan],
    };
    deepest = Math.max(deepest, at.depth);
    const byWalker = `${call(walkModel, at.scope, 'sink')};${RETURN_IF_FULL}`;
    return `{let ${scope};if(${plan.expectsObject ? isObjectCode(at.value) : true}){${rules(plan.rules, at, plan.expectsObject)}}else{${byWalker}}}`;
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
    const byWalker = `${call(walkRule, program.use(rule), '0', at.scope, 'sink')};${RETURN_IF_FULL}`;
    if (rule.chain!.compute || (path.length > 0 && !isObject) || !program.hasRoom()) return byWalker;

    const [done, before] = [program.fresh(), program.fresh()];
    let [code, value] = ['', at.value];
    path.forEach((key, depth) => {
      const [holder, name] = [value, program.fresh()];
      const holds = typeof key === 'number' ? `typeof ${holder}==="object"` : isObjectCode(holder);
      const read = program.read(name, holder, key);
      code += `let ${name};${depth === 0 ? read : `if(${holder}!=null){if(!(${holds})){${byWalker}break ${done}}${read}}`}`;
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

  function steps(pipeline: PlannedPipeline, at: Place): string {
    const end = program.fresh();
    // The types that the value has, if it is there and its chain has come this far.
    const known = new Set<unknown>();
    const codeOf = (step: PlannedStep): string => {
      const byWalker = `{const ended=${call(walkOneStep, program.use(step), at.site, 'sink')};${RETURN_IF_FULL}if(ended)break ${end}}`;
      let code = step.test ? check(step, at, end) : nesting(step, at, end, byWalker);
      if (code === undefined) return byWalker;
      if (step.test && step.hasType && !known.has(step.hasType)) {
        code = `if(${step.seesMissing ? `${at.value}==null||` : ''}${call(step.hasType, at.value)}){${code}}else${byWalker}`;
        if (step.conditions.length === 0 && !step.node.warning) known.add(step.hasType);
      }
      if (!step.seesMissing) code = `if(${at.value}!=null){${code}}`;
      return step.conditions.length > 0 ? `if(${call(ask, program.use(step.conditions), at.scope)}){${code}}` : code;
    };
    return `${end}:{${pipeline.steps.map(codeOf).join('')}}`;
  }

  function check(step: PlannedStep, at: Place, end: string): string {
    const wording = program.use({ locale: undefined, code: '', message: '', params: {} } satisfies Wording);
    const pieces = at.route.map((key, index) =>
      typeof key === 'object' ? `"["+${key.variable}+"]"` : literal(formatSegment(key, index === 0)),
    );
    // Each piece is a whole literal, so where two meet they can be joined.
    const path = pieces.reduce((text, piece) => text.slice(0, -1) + piece.slice(1), '""');
    const failure = `{path:${path},segments:${segmentsCode(at.route)},code:${wording}.code,message:${wording}.message,params:${wording}.params}`;
    const report = `if(verdict===false&&${wording}.locale===locale)errors.push(${failure});else ${call(failAndKeep, wording, program.use(step), at.site, 'verdict')};`;
    const stop = step.ends && !step.node.warning ? `break ${end}` : '';
    const code = `{const verdict=${call(step.test, at.value, program.use(step.params))};if(verdict!==true){${report}${RETURN_IF_FULL}${stop}}}`;
    return step.runsUserCode ? `try${code}catch(error){run.excuse(error)}` : code;
  }

  /** The code for a step that leads to more rules, or undefined where the walker is to take the step. */
  function nesting(step: PlannedStep, at: Place, end: string, byWalker: string): string | undefined {
    const { node } = step;
    let code: string;
    if (node.kind === 'child' && !at.open.includes(childPlan(step))) code = model(childPlan(step), at);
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
        at.open.includes(plan) ? '' : `case ${literal(kind)}:${model(plan, at)}break;`,
      );
      const kind = call(kindOf, program.use(node), call(readPath, at.value, program.use([...node.path])));
      code = `switch(${isObjectCode(at.value)}&&${kind}){${cases.join('')}default:${byWalker}}`;
    } else return undefined;
    const before = program.fresh();
    return step.ends ? `const ${before}=errors.length;${code}if(errors.length>${before})break ${end};` : code;
  }

  const body = model(root, { value: 'root', scope: '', site: 'undefined', route: [], depth: 0, open: [] });
  const start = `const {sink,settings,root}=run,{errors}=sink,{locale,partial}=settings;${RETURN_IF_FULL}`;
  const compiled = program.build<CompiledRules['check']>('run', start + body);
  return compiled && { check: compiled, depth: deepest };
}
