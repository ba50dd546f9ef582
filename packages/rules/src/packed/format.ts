/**
 * A document that has been read, as JSON. It is good only for the version that made it.
 *
 * @example
 * const packed: PackedRules = packRules(document);
 */
export type PackedRules = readonly object[];

// It is a list of rule trees, of which the first is the document's. A tree's nodes are written as they are. Whatever is no
// node and no scalar is `{ $: tag, of: ... }`.

export type Tag =
  /** A constant, as a document writes it. */
  | 'data'
  /** The entries of an object whose keys are the user's. */
  | 'table'
  /** The syntax of an expression. */
  | 'expression'
  /** The path that a callback reads of each item. */
  | 'key'
  /** What stands for a cleaner that only the server has. */
  | 'unchanged'
  /** The index of a nested tree, for a validator or for a function that gives one. */
  | 'validator'
  | 'lazyValidator'
  /** The code of a check of Val's. */
  | 'builtIn'
  /** The code of any other check, the type that it reads, and whether a supplied one may run for it. */
  | 'check';
