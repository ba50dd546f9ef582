import { zodLibrary } from './zod-schemas.js';

export const library = zodLibrary((schema) => schema);
