// oxlint-disable-next-line import/no-unassigned-import -- class-transformer needs it loaded first
import 'reflect-metadata';
import { ValidationPipe } from '@nestjs/common';
import { plainToInstance, Type } from 'class-transformer';
import * as cv from 'class-validator';
import { PLANS, SKU, USERNAME } from '../workloads/models.js';
import type { Check, Library } from '../harness/workload.js';

export class Signup {
  @cv.Length(3, 20) @cv.Matches(USERNAME) username!: string;
  @cv.Length(8, 64) password!: string;
  @cv.Length(1, 50) displayName!: string;
  @cv.IsEmail() email!: string;
  @cv.IsInt() @cv.Min(18) @cv.Max(120) age!: number;
  @cv.IsIn(PLANS) plan!: string;
  @cv.IsBoolean() newsletter!: boolean;
}

class Address {
  @cv.Length(1, 100) street!: string;
  @cv.Length(1, 50) city!: string;
  @cv.Length(3, 10) zip!: string;
}

class Line {
  @cv.Matches(SKU) sku!: string;
  @cv.IsInt() @cv.Min(1) @cv.Max(100) quantity!: number;
  @cv.IsPositive() price!: number;
}

export class Order {
  @cv.IsString() id!: string;
  @cv.IsObject() @cv.ValidateNested() @Type(() => Address) address!: Address;
  @cv.IsArray() @cv.ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

const count = (errors: cv.ValidationError[] = []): number =>
  errors.reduce(
    (sum, { constraints = {}, children }) =>
      sum + Object.values(constraints).filter((text) => text.length > 0).length + count(children),
    0,
  );

const check =
  (model: new () => object): Check =>
  (input) =>
    count(cv.validateSync(plainToInstance(model, input)));

export const library: Library = {
  signup: () => check(Signup),
  order: () => check(Order),
  pipe() {
    const pipe = new ValidationPipe({ whitelist: true });
    return (input) => pipe.transform(input, { type: 'body', metatype: Order }).then(() => 0);
  },
};
