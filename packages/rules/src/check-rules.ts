import type { Locale, Path } from '@val/core';
import { formatPath, readPath } from '@val/core/tree';
import { advise } from './advice/advise.js';
import { advisePatterns } from './advice/patterns.js';
import { collecting, inspect, type Inspection } from './check/inspect.js';
import { outlineOf, type Outline, type Position } from './check/json-text.js';
import type { DetailedProblem, RulesProblem } from './errors.js';
import type { FromRulesOptions } from './from-rules.js';
import { demandOption, option } from './options.js';
import { wordsFor, type Finding } from './problems/finding.js';
import { textsIn } from './problems/translate.js';

/**
 * The options of `fromRules`, and how problems are told.
 *
 * @example
 * const options: CheckRulesOptions = { lookups, serverOnly: 'refuse', locale: de, details: true };
 */
export interface CheckRulesOptions extends FromRulesOptions {
  /** The language of the messages. A text of its own under `rules.<code>` wins. */
  readonly locale?: Locale;
  /** Whether each problem also has its code, its parameters, its field and its line. */
  readonly details?: boolean;
}

/**
 * All that is wrong with a document: what `fromRules` would refuse it for, and what would load but cannot do what was
 * meant, such as a condition that is never true. Call it before saving.
 *
 * @example
 * const problems = checkRules(request.body.text, { lookups, serverOnly: 'refuse' });
 * if (problems.length === 0) await save(request.body.text);
 */
export function checkRules(json: unknown, options: CheckRulesOptions & { readonly details: true }): DetailedProblem[];
export function checkRules(json: unknown, options?: CheckRulesOptions): RulesProblem[];
export function checkRules(json: unknown, options?: CheckRulesOptions): RulesProblem[] {
  const [locale, details = false] = [option(options, 'locale') as Locale | undefined, option(options, 'details')];
  demandOption(locale === undefined || typeof locale.code === 'string', 'locale', 'a locale from @val/core/locales');
  demandOption(typeof details === 'boolean', 'details', 'true or false');

  const inspection = inspect(json, options);
  const outline = inspection.text === undefined ? undefined : outlineOf(inspection.text);
  const texts = textsIn(locale);
  return allFindings(inspection, outline).map((finding, index) => {
    const { code, params = {}, segments } = finding;
    const problem = { path: formatPath(segments), message: wordsFor(finding, texts) };
    if (!details) return problem;
    const { line, column } = outline?.positionOf(segments) ?? (params as Partial<Position>);
    const place = {
      segments,
      field: fieldAt(inspection.source.document, segments),
      key: keyAtFault(finding),
      line,
      column,
    };
    return { ...problem, code, params, ...place, fatal: index < inspection.findings.length };
  });
}

/** What keeps the document from loading, and then what would load. */
function allFindings({ source, parse, findings: fatal, isWellFormed }: Inspection, outline?: Outline): Finding[] {
  const ofPatterns: Finding[] = [];
  if (isWellFormed) advisePatterns(source.document, collecting(ofPatterns));
  // A rule has one problem at a time, and that of its pattern comes first.
  const findings = fatal.map((finding) => {
    const index = ofPatterns.findIndex(({ segments }) => formatPath(segments) === formatPath(finding.segments));
    return index < 0 ? finding : ofPatterns.splice(index, 1)[0]!;
  });

  const complain = collecting(findings);
  for (const path of outline?.repeated ?? []) complain(path, 'repeatedKey', { key: path.at(-1) });
  for (const { segments, code, params } of ofPatterns) complain(segments, code, params);
  if (fatal.length === 0) advise(source, parse, complain);
  return findings;
}

/** The path in the model of the field whose entry holds this place in the document. */
function fieldAt(document: unknown, segments: Path): string | undefined {
  let field: string | undefined;
  let model = '';
  for (const [index, segment] of segments.entries()) {
    if (segment === 'fields') model = field ?? model;
    else if ((segment === 'items' || segment === 'values') && field !== undefined && index < segments.length - 1)
      field += '[]';
    const name = readPath(document, [...segments.slice(0, index + 1), 'name']);
    if (typeof segment === 'number' && typeof name === 'string') field = [model, name].filter(Boolean).join('.');
  }
  return field;
}

function keyAtFault({ code, params, segments }: Finding): string | undefined {
  if (code === 'unknownCheck' || code === 'misfit.check') return 'check';
  return (params?.parameter ?? params?.key ?? segments.findLast((key) => typeof key === 'string')) as
    | string
    | undefined;
}
