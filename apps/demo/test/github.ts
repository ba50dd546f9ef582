import { createRequire } from 'node:module';

const events: { name: string; examples: any[] }[] = createRequire(import.meta.url)('@octokit/webhooks-examples');

/** GitHub's own examples, each with the name of its event. */
export const examples = events
  .filter(({ name }) => name === 'push' || name === 'issues')
  .flatMap(({ name, examples: payloads }) => payloads.map((payload) => ({ event: name, payload })));

export const push = examples.find(({ payload }) => payload.commits?.length > 0)!.payload;
export const issues = examples.find(({ payload }) => payload.issue?.labels?.length > 0)!.payload;

/** A copy with another value at a path such as `commits[0].id`. */
export function spoiled(payload: object, path: string, value: unknown) {
  const copy = structuredClone(payload);
  const keys = path.match(/\w+/g)!;
  keys.slice(0, -1).reduce((holder: any, key) => holder[key], copy)[keys.at(-1)!] = value;
  return copy;
}
