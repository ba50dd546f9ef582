import { partial, validatorFor } from '@val/core';
import { CreateUser } from './user-dto.js';

const create = validatorFor(CreateUser)!;
const messages = [create, partial(create)].map((validator) =>
  validator.validate({ age: 1.5 }).errors.map(({ message }) => message),
);

document.querySelector('main')!.textContent = JSON.stringify(messages);
