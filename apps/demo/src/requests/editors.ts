import { createValidator, extendLocale, Validator, type Locale, type CustomRun } from '@val/core';
import { expr, type DetailedProblem, type RuleDocument } from '@val/rules';
import type { FormState, Rules } from '../site/forms.js';
import { textsOf, type Text } from '../site/languages.js';
import { fieldsOf, isForm, localeFor, problemsOf } from './document.js';
import { PARAMETERS, problemsWith, withRule, type NewRule } from './new-rule.js';

/** A document's problem, with its line and its path. The marks keep the path whole in a right-to-left sentence. */
function located({ line, path, message }: DetailedProblem, locale: Locale): string {
  return path ? `${textsOf(locale).pages.line} ${line} (\u2066${path}\u2069): ${message}` : message;
}

/** A message is a template, so a text that may quote the administrator's goes in as a parameter. */
function report(run: CustomRun, problem: string): void {
  run.addError({ code: 'stored', message: '{problem}', params: { problem } });
}

export const documentValidator = createValidator<{ document: string }>((v) => {
  // `trim` also drops the byte-order mark of pasted text.
  v.ruleFor((d) => d.document)
    .trim()
    .required()
    .string()
    .custom((text, run) => {
      const problems = problemsOf(text, run.locale);
      for (const problem of problems) report(run, located(problem, run.locale));
      if (problems.length === 0 && !isForm(text)) report(run, textsOf(run.locale).pages.noForm);
    });
  v.templateFor((d) => d.document).dataType('multiline');
});

export class NewRuleValidator extends Validator<NewRule> {
  constructor(document: RuleDocument) {
    super();
    const names = fieldsOf(document).map(({ name }) => name);
    // Asks `checkRules` about the document with the rule in it.
    const fits = (input: keyof NewRule) => (_: unknown, run: CustomRun) => {
      const rule = run.root as NewRule;
      const problem = problemsWith(document, rule, run.locale).get(input);
      if (problem) report(run, problem);
    };

    this.ruleFor((r) => r.field)
      .required()
      .oneOf([...new Set(names)]);
    this.ruleFor((r) => r.check)
      .required()
      .oneOf(Object.keys(PARAMETERS))
      .custom(fits('check'));
    this.ruleFor((r) => r.value)
      .trim()
      .required()
      .when(expr("check != null && check != 'required'"))
      .string()
      .custom(fits('value'));
    this.ruleFor((r) => r.when)
      .trim()
      .string()
      .custom(fits('when'));
    this.ruleFor((r) => r.message)
      .trim()
      .maxLength(200)
      .custom(fits('message'));
    this.templateFor((r) => r.when).placeholder('travellers > 3');
  }
}

/** The locale, with a label for each field on offer. */
function withFieldLabels(document: RuleDocument, locale: Locale): Locale {
  const { labels } = localeFor(document, locale);
  const choices = fieldsOf(document).map(({ name, label }) => [
    `field=${name}`,
    label ?? (Object.hasOwn(labels!, name) ? labels![name] : name),
  ]);
  return extendLocale(locale, { labels: Object.fromEntries(choices.toReversed()) });
}

/** One of the two ways to change the rules. */
export interface Editor<T> {
  /** The id of its form. */
  readonly id: string;
  readonly title: Text;
  /** The query of the address at which it saves. */
  readonly flags: readonly string[];
  rules(current: RuleDocument, locale: Locale): Rules<T>;
  /** What its form shows at first. */
  blank(current: string, locale: Locale): FormState;
  /** The text of the document after the change. */
  apply(change: T, current: RuleDocument, locale: Locale): string;
}

export const ruleEditor: Editor<NewRule> = {
  id: 'rule',
  title: 'addRule',
  flags: ['add'],
  rules: (current, locale) => ({ validator: new NewRuleValidator(current), locale: withFieldLabels(current, locale) }),
  blank: () => ({}),
  apply: (rule, current, locale) => JSON.stringify(withRule(current, rule, locale), null, 2),
};

export const documentEditor: Editor<{ document: string }> = {
  id: 'document',
  title: 'editDocument',
  flags: [],
  rules: (_, locale) => ({ validator: documentValidator, locale }),
  // A saved document may have problems that do not keep it from loading.
  blank: (document, locale) => ({
    values: { document },
    warnings: { document: problemsOf(document, locale).map((problem) => located(problem, locale)) },
  }),
  apply: ({ document }) => document,
};
