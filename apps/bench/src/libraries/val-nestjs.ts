import { registerValidator } from '@val/core';
import { ValidationPipe } from '@val/nestjs';
import type { Address, Line } from '../workloads/models.js';
import type { Library } from '../harness/workload.js';
import { order } from './val.js';

class OrderDto {
  declare id: string;
  declare address: Address;
  declare lines: Line[];
}

export const library: Library = {
  pipe() {
    registerValidator(OrderDto, order());
    const pipe = new ValidationPipe({ whitelist: true });
    return (input) => pipe.transform(input, { type: 'body', metatype: OrderDto }).then(() => 0);
  },
};
