import { check } from '../libraries/val.js';
import { randomLibrary } from './workloads.js';

export const library = randomLibrary(check);
