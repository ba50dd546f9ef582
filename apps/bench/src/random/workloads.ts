import { workloadsFor } from '../described/library.js';
import { randomModels } from './models.js';

export const workloads = workloadsFor(randomModels);
