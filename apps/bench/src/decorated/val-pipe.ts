import { ValidationPipe } from '@val/nestjs';
import { libraryOf, OPTIONS } from './library.js';

export const library = libraryOf(new ValidationPipe(OPTIONS));
