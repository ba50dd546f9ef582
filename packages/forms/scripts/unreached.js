// What the ready-made script never reaches in core and @val/rules. It runs a document that the server has checked, on
// a form's text, at once and with few options. A bundler cannot know that, so these lists tell it. The build fails
// on a name that is gone, and agreement.test.ts holds the built script's verdicts equal to the server's.

const all = (value, names) => Object.fromEntries(names.split(' ').map((name) => [name, value]));

/** What reading a member gives, as code. The member itself is dropped from objects and classes. */
export const MEMBERS = {
  // For JSON Schema, compiled code and speed
  ...all('undefined', 'jsonSchema approximate specialise compiler'),
  // For runs that wait
  ...all('undefined', 'scheduler signal waits fork forks forksMade origin gather runSync mayWait pick'),
  // For listeners
  ...all('undefined', 'listeners listens audience seat watches watched isWatched'),
  // For options and modifiers that a page does not carry
  ...all('undefined', 'stopOnFirstError state'),
  unknownKeys: '"keep"',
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

/** Kinds of step and rule that a document does not have. */
export const KINDS = ['custom', 'schema', 'parse', 'include'];

/** Simpler forms of functions. */
export const FUNCTIONS = {
  andThen: '(result, next) => next(result)',
  after: '(_, next) => next()',
  likewise: '(copy) => copy',
  settingsOf: '({ ruleSets = [], locale = en, ...others }) => ({ ...others, locale, ruleSets: [ruleSets].flat() })',
};
