/** What can be wrong with a rule document, by code. A name in braces is one of the problem's `params`. */
export const en = {
  // The text of the document
  'document.long': 'The document is longer than {max} characters.',
  'document.deep': 'The document is nested more than {max} levels deep.',
  'document.encoding': 'The document is not in UTF-8. Save it with that encoding.',
  'document.notData': 'The document holds {found}, which JSON cannot.',
  'document.version': 'Version {version} needs a newer @val/rules.',
  'document.versionText': 'The version is a number: write 1, without quotes.',
  'document.lostLetter':
    'This has the character U+FFFD, so a letter was lost to a wrong encoding. Type it again, and save as UTF-8.',
  'json.notNumber': 'JSON has no {found}; write a number, or leave it out',
  'json.unexpected': '{found} cannot stand here',
  'json.end': 'it ends too early; a closing bracket may be missing',
  'json.trailingComma': 'no comma may stand before a closing bracket',
  'json.missingComma': 'a comma is missing before this',
  'json.quotes': 'put keys and texts in straight double quotes (")',
  'json.unclosed': 'this text lacks its closing quote ("), or has a line break or a tab in it',
  'json.escape': 'write the backslash in {found} twice',
  'json.comment': 'it cannot have comments',
  repeatedKey: 'The key "{key}" stands twice here, so the first is lost.',

  // Its shape
  'expected.text': 'Expected a text.',
  'expected.name': 'Expected a name.',
  'expected.flag': 'Expected true or false.',
  'expected.number': 'Expected a number.',
  'expected.digits': 'Expected digits.',
  'expected.object': 'Expected an object.',
  'expected.list': 'Expected a list.',
  'expected.choice': 'Expected one of {allowed}.',
  'expected.exactly': 'Expected {allowed}.',
  'expected.constant': 'Expected a plain value, or an object with one of the keys {allowed}.',
  'expected.model': 'Expected either "fields" or "definition".',
  'expected.entry': 'Expected a "name" for a field, or for a group exactly one of "when", "unless" and "ruleSet".',
  'expected.lookup': 'The type "reference" and "lookup" go together.',
  empty: 'This must not be empty.',
  tooMany: 'There are more than {max}.',
  unknownKey: 'Unknown key "{key}". The keys here are {allowed}.',
  missingKey: '"{key}" is missing.',
  path: '{value} is not a path such as lines[2].sku, with at most {max} parts.',
  'path.elements': 'A path cannot hold []. For each element of a list, use "items".',
  reservedName: 'The name {name} is reserved.',
  format: 'This is no format for a number or a date. {detail}',

  // What it names
  unknownField: 'There is no field "{name}". Give it an entry, or list it under "otherFields". A text needs quotes.',
  unknownCheck: 'There is no check "{name}". One of your own must be passed in the option checks.',
  unknownLookup: 'There is no lookup list "{name}".',
  unknownDefinition: 'There is no definition "{name}".',
  unknownPlaceholder: 'The placeholder {found} would be shown as it is. The placeholders here are {allowed}.',
  endless: 'It applies itself to the same value without end.',
  serverOnly: 'This is server-only: the rule itself is not in the document.',
  'misfit.key': '"{key}" is for the type "{fitting}", not "{type}".',
  'misfit.check': '{check}, as it is written, does not apply to the type "{type}".',
  'misfit.otherwise': 'A rule set has no "otherwise".',
  'misfit.cleaner': 'Keys are checked, and never cleaned.',
  missingParameter: '{check} needs {parameter}: write { "check": "{check}", "{parameter}": ... }.',

  // Values, in rules and in expressions
  'value.count': '{value} is the wrong type of value here. Write a whole number, 0 or more.',
  'value.number': '{value} is the wrong type of value here. Write a number such as 1.5.',
  'value.date': 'Expected a date such as 2030-12-31, or today, not {value}.',
  'value.isoDate': "{value} is no date. Write one in quotes, such as '2030-12-31', or write today().",
  'value.time': '{value} is no time of day. Write one such as 18:30.',
  'value.text': '{value} is the wrong type of value here. Write a text, in quotes.',
  'value.flag': '{value} is the wrong type of value here. Write true or false, without quotes.',
  'value.list': '{value} is the wrong type of value here. Write a list, in square brackets.',
  'value.order': 'No value can pass: the lower limit {min} and the upper limit {max} are in the wrong order.',
  'value.refused': 'The parameters of {check} have the wrong type, size or order.',
  'value.notListed': '{value} is not one of the values that can be chosen: {allowed}.',
  'value.letterCase': '{value} can never match, since the other side has been changed to small or to capital letters.',
  'value.isoText': 'To put ISO text in order, give the field the type "text".',

  // Patterns
  'pattern.invalid': 'The pattern cannot be read. {detail}',
  'pattern.long': 'The pattern is longer than {max} characters.',
  'pattern.unsupported': 'A stored pattern cannot have a back reference, flags on a group, or the flag v.',
  'pattern.slow': 'The pattern can take a very long time, since its repetitions can match the same text in many ways.',
  'pattern.slashes': 'Write the pattern without the slashes around it.',
  'pattern.backspace': 'In JSON, \\b is a backspace. For the edge of a word, write \\\\b.',

  // The syntax of expressions
  'expression.long': 'More than {max} characters',
  'expression.syntax': '{detail}',
  'expression.noValue': 'Expected a value',
  'expression.manyValues': 'Expected one value',
  'expression.unexpected': 'Unexpected "{found}"',
  'expression.spelling': 'Unexpected "{found}" (write {instead})',
  'expression.decimalComma': 'Unexpected "," (write a number such as 1.5)',
  'expression.character': 'Unexpected character in {found} (put a text in straight quotes)',
  'expression.operator': 'There is no operator {found}',
  'expression.number': '{found} is no number',
  'expression.date': "A date needs quotes and this form: '2030-12-31'",
  'expression.escape': 'There is no escape {found}',
  'expression.method': 'There are no methods (write lower(name), not name.toLowerCase())',
  'expression.function': 'There is no function {name}',
  'expression.arguments': '{name} takes {count} argument(s)',

  // Expressions that cannot do what they were written for
  'condition.never': 'This can never be true, whatever {name} is.',
  'condition.always': 'This is always true, whatever {name} is.',
  'condition.text': "The text {value} is no condition. Compare a field with it, as in country == 'US'.",
  'comparison.types': 'This compares two kinds of value that cannot be compared.',
  'comparison.chained': 'Comparisons cannot be chained. Write 1 < a && a < 5.',
  'comparison.days': 'A number that is added to a date counts milliseconds. For days, write addDays(date, 7).',
  'function.type': '{name} cannot be used with this kind of value.',

  // These wrap the texts above.
  'with.line': 'The document is not JSON: {cause} (line {line}, column {column}).',
  'with.position': '{cause} at position {position} of the expression.',
  'with.suggestion': '{cause} Did you mean {suggestion}?',
};

export type Messages = Readonly<Record<keyof typeof en, string>>;

/**
 * What is wrong, as a name that stays the same from one version to the next.
 *
 * @example
 * const code: ProblemCode = 'unknownField';
 */
export type ProblemCode = Exclude<keyof Messages, `with.${string}`>;
