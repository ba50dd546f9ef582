import { events } from '@val/core';
import { cart } from '../features/val.js';
import type { Library } from '../harness/workload.js';
import { check } from '../libraries/val.js';
import { listener } from '../workloads/models.js';
import { counted } from './counted.js';

export const library: Library = {
  cart() {
    events.beforeValidate(listener);
    events.afterValidate(listener);
    return counted(check(cart()));
  },
};
