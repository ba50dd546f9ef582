import { z } from 'zod';
import { zodLibrary } from './zod-schemas.js';

export const library = zodLibrary((schema) => z.compile(schema));
