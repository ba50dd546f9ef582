import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** How many of Node's tick objects outlive a full collection, in a fresh process that runs the set-up. */
function ticksKeptAfter(setUp) {
  const program = `
    import { createHook } from 'node:async_hooks';
    import { setTimeout } from 'node:timers/promises';
    import Fastify from 'fastify';
    import val from '@val/fastify';
    const ticks = [];
    const hook = createHook({ init: (id, type, cause, tick) => type === 'TickObject' && ticks.push(new WeakRef(tick)) }).enable();
    ${setUp}
    await setTimeout(0);
    hook.disable();
    gc();
    console.log(ticks.filter((tick) => tick.deref()).length);`;
  const flags = ['--expose-gc', '--input-type=module', '--eval', program];
  return Number(execFileSync(process.execPath, flags, { cwd: import.meta.dirname, encoding: 'utf8' }));
}

test('the plugin keeps one tick object alive, however often it is registered', () => {
  expect(ticksKeptAfter('await Fastify().ready();')).toBe(0);
  expect(ticksKeptAfter('for (let app = 0; app < 3; app++) await Fastify().register(val).ready();')).toBe(1);
});
