import type { ValidationError, ValidationPipeOptions } from '@nestjs/common';
import type { Failure, Path } from '@val/core';
import { formatPath, readPath } from '@val/core/tree';
import { merged } from '../options.js';

export const UNKNOWN_KEY = 'whitelistValidation';

/** Nest's own wording, when it cuts a list of messages short. */
export const OMITTED = 'Further validation errors were omitted';
const omitted = (): ValidationError => ({
  property: '...',
  constraints: { truncated: OMITTED },
  children: [],
});

// The constraints of Val's nodes for list elements. Nest copies a node now and then, but not these.
const ofElements = new WeakSet<object>();

interface Level {
  readonly nodes: ValidationError[];
  readonly below: Map<string, { readonly node: ValidationError; level?: Level }>;
}

const levelOf = (nodes: ValidationError[]): Level => ({
  nodes,
  below: new Map(nodes.map((node) => [node.property, { node }])),
});

/** Builds class-validator's tree of errors from Val's failures. It may start from a tree that class-validator gave. */
export class ErrorTree {
  readonly #top: Level;

  constructor(
    private readonly root: unknown,
    /** The property under which a failure of the whole value is reported. */
    private readonly rootName: string,
    private readonly options: ValidationPipeOptions,
    nodes: ValidationError[] = [],
  ) {
    this.#top = levelOf(nodes);
  }

  /** `names` is the path as the client knows it. */
  add({ segments, code, message, state }: Failure, names: Path = segments): void {
    const node = this.#nodeAt(segments, names);
    const constraints = (node.constraints ??= {});
    const name = code === 'unknownKey' ? UNKNOWN_KEY : code;
    // A chain may have one check twice, and each of its messages needs a key.
    let key = name;
    for (let count = Object.keys(constraints).length + 1; Object.hasOwn(constraints, key); count++) {
      if (constraints[key] === message) return;
      key = `${name}#${count}`;
    }
    constraints[key] = message;
    if (state !== undefined) node.contexts = { ...node.contexts, [key]: state };
    if (name === UNKNOWN_KEY && node.children?.length === 0) node.children = undefined;
    if (typeof segments.at(-1) === 'number') ofElements.add(constraints);
  }

  /** `truncated` adds the node which says that there were more errors. */
  finish(truncated = false): ValidationError[] {
    const { stopAtFirstError, validationError } = this.options;
    const pending = [...this.#top.nodes];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (stopAtFirstError && node.constraints) {
        for (const key of Object.keys(node.constraints).slice(1)) delete node.constraints[key];
        node.children &&= [];
      }
      if (node.children?.length && validationError?.value === undefined) delete node.value;
      for (const child of node.children ?? []) pending.push(child);
    }
    return truncated ? [...this.#top.nodes, omitted()] : this.#top.nodes;
  }

  #nodeAt(segments: Path, names: Path): ValidationError {
    const { target = false, value: showsValue = true } = merged(this.options.validationError ?? {});
    let level = this.#top;
    let holder = this.root;
    for (let depth = 0; ; depth++) {
      const property = `${names[depth] ?? this.rootName}`;
      const value = readPath(holder, segments.slice(depth, depth + 1));
      let entry = level.below.get(property);
      if (!entry) {
        const shown = { ...(target && { target: holder as object }), ...(showsValue && { value }) };
        entry = { node: { ...shown, property, children: [] } };
        level.below.set(property, entry);
        level.nodes.push(entry.node);
      }
      if (depth >= segments.length - 1) return entry.node;
      level = entry.level ??= levelOf((entry.node.children ??= []));
      holder = value;
    }
  }
}

/** Nest puts the parent's path before a message, which leaves out an element's index. One more level brings it in. */
export function withIndicesShown(nodes: readonly ValidationError[]): ValidationError[] {
  return nodes.map((node) => {
    const children = node.children?.length ? withIndicesShown(node.children) : node.children;
    if (!ofElements.has(node.constraints!)) return children === node.children ? node : { ...node, children };
    const { constraints, ...rest } = node;
    return { ...rest, children: [{ property: '', constraints, children: [] }, ...(children ?? [])] };
  });
}

export type Located = Pick<Failure, 'path' | 'segments' | 'code' | 'message'>;

/** The way back, for problem details. */
export function failuresOf(nodes: readonly ValidationError[], base: Path = []): Located[] {
  return nodes.flatMap(({ property, constraints = {}, children = [] }) => {
    const key = /^(?:0|[1-9]\d{0,8})$/.test(property) ? Number(property) : property;
    const segments = key === undefined ? base : [...base, key];
    const own = Object.entries(constraints).map(([name, message]) => {
      const code = name === UNKNOWN_KEY ? 'unknownKey' : name.replace(/#\d+$/, '');
      return { path: formatPath(segments), segments, code, message };
    });
    return [...own, ...failuresOf(children, segments)];
  });
}
