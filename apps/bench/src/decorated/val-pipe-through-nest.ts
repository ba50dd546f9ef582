import type { ArgumentMetadata } from '@nestjs/common';
import { ValidationPipe } from '@val/nestjs';
import { libraryOf, OPTIONS } from './library.js';

/** A subclass that overrides a step takes the second route, as a bundle or an untested Nest does. */
class WithOwnStep extends ValidationPipe {
  protected override toValidate(metadata: ArgumentMetadata): boolean {
    return super.toValidate(metadata);
  }
}

export const library = libraryOf(new WithOwnStep(OPTIONS));
