import { Injectable } from '@nestjs/common';
import { ValidateWith, Validator } from '@val/core';

export class Line {
  sku!: string;
  quantity!: number;

  static rules(v: Validator<Line>) {
    v.ruleFor((l) => l.sku)
      .required()
      .maxLength(8);
    v.ruleFor((l) => l.quantity)
      .required()
      .integer()
      .greaterThan(0);
  }
}

export class Person {
  name!: string;
  age!: number;
  nickname?: string;
  address!: { city: string };
  tags?: string[];

  static rules(v: Validator<Person>) {
    v.ruleFor((p) => p.name)
      .required()
      .trim()
      .maxLength(10);
    v.ruleFor((p) => p.age)
      .required()
      .integer();
    v.ruleFor((p) => p.nickname)
      .rejectNull()
      .minLength(3)
      .asWarning();
    v.ruleFor((p) => p.address)
      .required()
      .childRules((address) => {
        address
          .ruleFor((a) => a.city)
          .required()
          .string();
      });
    v.ruleForEach((p) => p.tags).maxLength(3);
  }
}

export const ada = { name: 'Ada', age: 36, address: { city: 'London' } };

export class Search {
  page!: number;
  active?: boolean;
  ids?: number[];

  static rules(v: Validator<Search>) {
    v.ruleFor((s) => s.page)
      .default(1)
      .integer()
      .range(1, 50);
    v.ruleFor((s) => s.active).boolean();
    v.ruleForEach((s) => s.ids).integer();
  }
}

@Injectable()
export class Names {
  readonly taken = new Set(['root']);

  async has(name: string) {
    return this.taken.has(name);
  }
}

@Injectable()
export class SignupValidator extends Validator<{ username: string; email: string }> {
  constructor(names: Names) {
    super();
    this.ruleFor((s) => s.username)
      .required()
      .maxLength(10)
      .mustAsync(async (name) => !(await names.has(name)))
      .withMessage('{label} is taken')
      .remote();
    this.ruleFor((s) => s.email)
      .required()
      .email();
  }
}

@ValidateWith(SignupValidator)
export class Signup {
  username!: string;
  email!: string;
}
