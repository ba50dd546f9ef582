import { workloadsFor } from '../described/library.js';
import { mixes } from './models.js';

export const workloads = workloadsFor(mixes);
