import { Injectable } from '@nestjs/common';
import { ValidateWith, Validator } from '@val/core';
import { Users } from './users.js';

@ValidateWith(() => RegistrationValidator)
export class Registration {
  declare username?: string;
  declare email: string;
  declare password: string;
  declare confirmPassword: string;
}

@Injectable()
export class RegistrationValidator extends Validator<Registration> {
  constructor(users: Users) {
    super();
    this.ruleFor((r) => r.username)
      .trim()
      .length(3, 20)
      .stopOnFail()
      .matches(/^\w+$/)
      .withCode('username')
      .mustAsync(async (username) => !(await users.hasUsername(username)))
      .withCode('taken')
      .remote();
    this.ruleFor((r) => r.email)
      .trim()
      .toLowerCase()
      .normalize()
      .required()
      .email()
      .mustAsync(async (email) => !(await users.hasEmail(email)))
      .withCode('registered');
    this.ruleFor((r) => r.password)
      .required()
      .withCode('choosePassword')
      .length(8, 128)
      .matches(/\p{Ll}/u)
      .withCode('lowerCase')
      .matches(/\p{Lu}/u)
      .withCode('upperCase')
      .matches(/\d/)
      .withCode('digit');
    this.ruleFor((r) => r.confirmPassword).equalTo((r) => r.password);
  }
}
