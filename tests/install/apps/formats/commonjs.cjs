const { createValidator } = require('@val/core');
const { de } = require('@val/core/locales');
const { iban, phone, postalCode } = require('@val/formats');

const validator = createValidator((v) => {
  v.ruleFor((m) => m.account).use(iban);
  v.ruleFor((m) => m.mobile).use(phone);
  v.ruleFor((m) => m.zip).use(postalCode, { country: 'DE' });
});
const input = { account: 'DE89370400440532013000', mobile: '+4930901820', zip: '1' };
for (const { message } of validator.validate(input, { locale: de }).errors) console.log(message);
