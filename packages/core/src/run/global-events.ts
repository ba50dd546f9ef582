import { demandFunction } from '../errors/val-error.js';
import type { AfterListener, BeforeListener } from '../tree/nodes.js';
import { subscribe } from './global-state.js';

/**
 * Listens to each property of every validator. Both methods return the function that unsubscribes.
 *
 * @example
 * const stop = events.afterValidate(({ path, isValid }) => console.debug(path, isValid));
 */
export const events = {
  beforeValidate: (listener: BeforeListener): (() => void) =>
    subscribe('before', demandFunction(listener, 'beforeValidate')),
  afterValidate: (listener: AfterListener): (() => void) =>
    subscribe('after', demandFunction(listener, 'afterValidate')),
};
