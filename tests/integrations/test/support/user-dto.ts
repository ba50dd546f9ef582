import type { Validator } from '@val/core';

export class CreateUser {
  email!: string;
  age!: number;

  static rules(v: Validator<CreateUser>) {
    v.ruleFor((user) => user.email)
      .required()
      .email();
    v.ruleFor((user) => user.age)
      .required()
      .integer();
  }
}
