import { createValidator } from '@val/core';
import { en } from '@val/core/locales';

const validator = createValidator((v) => v.ruleFor((m) => m.email).required());
console.log(validator.validate({}, { locale: en }).errors[0].message);
