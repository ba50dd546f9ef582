import { isThenable, refusePromise } from '../errors/promises.js';
import { formatPath } from '../paths/path.js';
import type { AfterEvent, BeforeEvent, ChainNode, Listeners } from '../tree/nodes.js';
import { chainsOf } from '../tree/traverse.js';
import { after, type Pending } from './pending.js';
import type { PlannedRule } from './plan.js';
import { Sink, withoutRepeats } from './sink.js';
import { segmentsOf, type Scope, type Site } from './site.js';
import type { RunState } from './state.js';

/** One property of one model, from the first chain that names it to the last. */
interface Watch {
  readonly chains: ChainNode[];
  readonly unfinished: Set<ChainNode>;
  readonly sinks: Map<ChainNode, Sink>;
  /** Set once a chain has begun: the event, and the wait for its listeners. */
  event?: BeforeEvent;
  ready?: Pending;
}

export type Watches = ReadonlyMap<ChainNode, Watch>;

function fire<Event>(run: RunState, listeners: readonly ((event: Event) => unknown)[], event: Event): Pending {
  const call = (listener: (event: Event) => unknown): Pending => {
    try {
      const result = run.scheduler
        ? listener(event)
        : refusePromise(listener(event), 'a validate event', 'validateAsync');
      return isThenable(result)
        ? Promise.resolve(result).then(
            () => undefined,
            (error) => run.excuse(error),
          )
        : undefined;
    } catch (error) {
      return run.excuse(error);
    }
  };
  return listeners.reduce<Pending>((pending, listener) => after(pending, () => call(listener)), undefined);
}

function outcome(event: BeforeEvent, sinks: readonly (Sink | undefined)[]): AfterEvent {
  const errors = withoutRepeats(sinks.flatMap((sink) => sink?.all('errors') ?? []));
  return { ...event, isValid: errors.length === 0, errors };
}

/** Fires a validator's own listeners around its rules. */
export function aroundModel(listeners: Listeners, scope: Scope, sink: Sink, walk: (sink: Sink) => Pending): Pending {
  if (listeners.before.length + listeners.after.length === 0) return walk(sink);
  const { run, model, owner } = scope;
  const event = { model, path: formatPath(segmentsOf(owner)), value: model };
  const own = new Sink(sink);
  const walked = after(fire(run, listeners.before, event), () => walk(own));
  return after(walked, () => fire(run, listeners.after, outcome(event, [own])));
}

function watchesOf(scope: Scope): Watches {
  if (scope.watches) return scope.watches;
  const byPath = new Map<string, Watch>();
  const watches = new Map<ChainNode, Watch>();
  for (const chain of new Set(chainsOf(scope.plan.tree.rules))) {
    const path = formatPath(chain.path);
    const watch: Watch = byPath.get(path) ?? { chains: [], unfinished: new Set(), sinks: new Map() };
    watch.chains.push(chain);
    watch.unfinished.add(chain);
    byPath.set(path, watch);
    watches.set(chain, watch);
  }
  return (scope.watches = watches);
}

/** Walks a chain, after the before-listeners if it is its property's first, and tells them when it was the last. */
export function aroundChain(site: Site, sink: Sink, walk: (sink: Sink) => Pending): Pending {
  const { scope, value } = site;
  const chain = site.rule!.chain!;
  const watch = watchesOf(scope).get(chain)!;
  if (!watch.event) {
    watch.event = { model: scope.model, path: formatPath([...segmentsOf(scope.owner), ...chain.path]), value };
    watch.ready = fire(
      scope.run,
      [...scope.run.listeners!.before, ...watch.chains.flatMap((one) => one.before)],
      watch.event,
    );
  }
  const own = new Sink(sink);
  watch.sinks.set(chain, own);
  return after(
    after(watch.ready, () => walk(own)),
    () => finishChain(chain, scope),
  );
}

function finishChain(chain: ChainNode, scope: Scope): Pending {
  const { chains, unfinished, sinks, event } = watchesOf(scope).get(chain)!;
  if (!unfinished.delete(chain) || unfinished.size > 0 || !event) return undefined;
  const listeners = [...chains.flatMap((one) => one.after), ...scope.run.listeners!.after];
  return fire(
    scope.run,
    listeners,
    outcome(
      event,
      chains.map((one) => sinks.get(one)),
    ),
  );
}

/** Marks the chains of these rules as over, those that were skipped too. */
export function finishRules(rules: readonly PlannedRule[], scope: Scope): Pending {
  const chains = chainsOf(rules.map((rule) => rule.node));
  return chains.reduce<Pending>((pending, chain) => after(pending, () => finishChain(chain, scope)), undefined);
}
