import { RequiredEmail } from './required-email.js';

(globalThis.valChecks ??= []).push(new RequiredEmail());
