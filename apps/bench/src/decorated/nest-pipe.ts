import { ValidationPipe } from '@nestjs/common';
import { libraryOf, OPTIONS } from './library.js';

export const library = libraryOf(new ValidationPipe(OPTIONS));
