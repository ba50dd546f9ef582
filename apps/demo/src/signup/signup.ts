import { Injectable } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Validator } from '@val/core';
import { remoteCheckController } from '@val/nestjs';
import type { FastifyInstance } from 'fastify';
import { sourceOf } from '../panels/source.js';
import { formPage } from '../site/forms.js';
import { RegistrationValidator, type Registration } from '../users/registration.js';
import type { Users } from '../users/users.js';

const CHECK = '/signup/check';

/** The rules of the API, and a username. */
@Injectable()
export class SignupValidator extends Validator<Registration> {
  constructor(registration: RegistrationValidator) {
    super();
    this.ruleFor((r) => r.username).required();
    this.include(registration);
    this.templateFor((r) => r.username).meta('autocomplete', 'username');
    this.templateFor((r) => r.password).meta('autocomplete', 'new-password');
    this.templateFor((r) => r.confirmPassword).meta('autocomplete', 'new-password');
  }
}

export const SignupCheckController = remoteCheckController({ path: CHECK, validator: SignupValidator });
ApiTags('Live checks')(SignupCheckController);

export function signupRoutes(site: FastifyInstance, validator: SignupValidator, users: Users): void {
  const listings = [
    sourceOf('users/registration.ts', 'RegistrationValidator'),
    sourceOf('signup/signup.ts', 'SignupValidator'),
  ];
  formPage(site, 'signup', {
    rules: (locale) => ({ validator, locale }),
    listings: () => listings,
    options: () => ({ remote: CHECK }),
    save: async (registration) => (await users.add(registration)) !== undefined,
  });
}
