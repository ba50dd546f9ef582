import { readFile } from 'node:fs/promises';
import { minify } from 'terser';
import { CALLS, EXPORTS, KINDS, MEMBERS } from './unreached.js';

const AS_IT_IS = { compress: false, mangle: false, module: true };
const parse = async (code) => (await minify(code, { ...AS_IT_IS, format: { spidermonkey: true, code: false } })).ast;
const print = async (ast) => (await minify(ast, { ...AS_IT_IS, parse: { spidermonkey: true } })).code;

async function expressionsOf(table) {
  const expression = async ([name, code]) => [name, (await parse(`(${code})`)).body[0].expression];
  return new Map(await Promise.all(Object.entries(table).map(expression)));
}

const [members, calls, exported] = await Promise.all([MEMBERS, CALLS, EXPORTS].map(expressionsOf));
const UNDEFINED = { type: 'Identifier', name: 'undefined' };

/** The listed names that have not been met so far. */
const unmet = new Set([...members.keys(), ...calls.keys(), ...exported.keys()]);

function take(table, name) {
  if (table.has(name)) unmet.delete(name);
  return table.get(name);
}

const memberName = (node) => (node.type === 'MemberExpression' && !node.computed ? node.property.name : undefined);
const isUnusedKind = (node) => node?.type === 'Literal' && KINDS.includes(node.value);

/** Whether it can be left out of the object, class or switch that it is in. */
function isDropped(node, parent) {
  if (parent.type === 'SwitchStatement') return isUnusedKind(node.test);
  const name = node?.computed ? undefined : node?.key?.name;
  if (parent.type === 'ClassBody') return take(members, name) ?? take(calls, name);
  return parent.type === 'ObjectExpression' && take(members, name);
}

/** Reading or calling an unset member happens after `?.`, or in a branch that never runs. */
const nothingIfUnset = (node) => (replacementFor(node)?.name === 'undefined' ? UNDEFINED : undefined);

function replacementFor(node) {
  switch (node.type) {
    case 'MemberExpression':
      return take(members, memberName(node)) ?? nothingIfUnset(node.object);
    case 'AssignmentExpression':
      return take(members, memberName(node.left)) ? pruned(node.right) : undefined;
    case 'CallExpression':
      return take(calls, node.callee.name ?? memberName(node.callee)) ?? nothingIfUnset(node.callee);
    case 'BinaryExpression':
      return node.operator === '===' && isUnusedKind(node.right) ? { type: 'Literal', value: false } : undefined;
    case 'ExportNamedDeclaration': {
      const { id } = node.declaration?.declarations?.[0] ?? node.declaration ?? {};
      const declarator = { type: 'VariableDeclarator', id, init: take(exported, id?.name) };
      const declaration = { type: 'VariableDeclaration', kind: 'const', declarations: [declarator] };
      return declarator.init && { ...node, declaration };
    }
    default:
      return undefined;
  }
}

function pruned(node) {
  if (typeof node?.type !== 'string') return node;
  const within = (part) =>
    Array.isArray(part) ? part.filter((item) => !isDropped(item, node)).map(pruned) : pruned(part);
  return replacementFor(node) ?? Object.fromEntries(Object.entries(node).map(([key, part]) => [key, within(part)]));
}

/** An esbuild plugin that takes what `unreached.js` lists out of the modules of core and @val/rules. */
export const prune = {
  name: 'prune',
  setup(build) {
    build.onLoad({ filter: /[\\/](?:core|rules)[\\/]dist[\\/]/ }, async ({ path }) => ({
      contents: await print(pruned(await parse(await readFile(path, 'utf8')))),
    }));
    build.onEnd(() => ({
      errors: [...unmet].map((name) => ({ text: `scripts/unreached.js lists "${name}", which is gone` })),
    }));
  },
};
