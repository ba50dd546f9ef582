// What the ready-made script never reaches in core and @val/rules. It runs rules that the server has read, on
// a form's text, at once and with few options. A bundler cannot know that, so these lists tell it. The build fails
// on a name that is gone, and agreement.test.ts holds the built script's verdicts equal to the server's.

import { checks } from '@val/core/tree';

const all = (value, names) => Object.fromEntries(names.split(' ').map((name) => [name, value]));

/** What reading a member gives, as code. The member itself is dropped from objects and classes. */
export const MEMBERS = {
  // For JSON Schema, compiled code and speed
  ...all('undefined', 'jsonSchema approximate specialise compiler compiled'),
  // For the builder, and the reader of documents
  ...all('undefined', 'parameters orders'),
  // For runs that wait
  ...all('undefined', 'scheduler signal waits fork forks forksMade origin gather runSync mayWait pick'),
  // For listeners
  ...all('undefined', 'listeners listens audience seat watches watched isWatched'),
  // For options and modifiers that a page does not carry
  ...all('undefined', 'stopOnFirstError state'),
  unknownKeys: '"keep"',
  ...all('undefined', 'closed unionShapes alternative naming'),
  maxErrors: '1000',
  maxDepth: '128',
  // A posted name is at most 64 deep, and names no value twice.
  ...all('undefined', 'tooDeep hasGivenUp recurs'),
};

/** What calling a function or method gives, as code. */
export const CALLS = {
  ...all(
    'undefined',
    'audienceOfModel seatsOf vacate vacateAfter resume runMustAsync testFor demandKnownSets demandOption failIfTooDeep',
  ),
  ...all('false', 'isMap isSet isInert isHot mustStrip'),
  ...all('{ labelled: true }', 'factsOf factsFor'),
  seatsIn: '[]',
};

/** Kinds of step and rule that a page does not carry. */
export const KINDS = ['custom', 'schema', 'parse', 'include'];

const everyCheck = Object.keys(checks).map((code) => `builtInChecks.${code}`);

/** Smaller forms of a module's exports. */
export const EXPORTS = {
  // A namespace would have a getter for each.
  checks: `Object.fromEntries([${everyCheck.join()}].map((rule) => [rule.code, rule]))`,
  andThen: '(result, next) => next(result)',
  after: '(_, next) => next()',
  likewise: '(copy) => copy',
  settingsOf: `({ ruleSets = [], locale = en, only, ...others }) =>
    ({ ...others, locale, ruleSets: [ruleSets].flat(), only: only?.map(parsePath) })`,
};
