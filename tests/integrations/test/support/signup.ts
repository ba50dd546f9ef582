import { completeValidator } from '@val/core';

export interface Signup {
  email: string;
  plan: 'free' | 'team';
  company?: string;
  seats: number;
  website?: string;
}

export interface Accounts {
  isTaken(email: string): Promise<boolean>;
}

export const accounts: Accounts = { isTaken: async (email) => email === 'taken@example.com' };

export const signup = completeValidator<Signup, Accounts>({
  email: (c) =>
    c
      .trim()
      .required()
      .email()
      .mustAsync(async (email, _, run) => !(await run.context.isTaken(email)))
      .withMessage('{label} is taken'),
  plan: (c) => c.required().oneOf(['free', 'team']),
  company: (c) =>
    c
      .required()
      .when((s) => s.plan === 'team')
      .rejectNull()
      .maxLength(80),
  seats: (c) => c.required().integer().range(1, 500),
  website: (c) => c.rejectNull().url(),
});

/** For input that is all text: a form, a query or the environment. */
export const signupFromText = signup.withOptions({ coerce: true, unknownKeys: 'strip', context: accounts });

export const typed = { email: ' ada@example.com', plan: 'team', company: 'Acme', seats: '150', website: '' };
export const bound = { email: 'ada@example.com', plan: 'team', company: 'Acme', seats: 150 };

export const mistyped = { email: 'taken@example.com', plan: 'team', company: '', seats: '1.5', website: 'nowhere' };
export const complaints = {
  email: 'Email is taken',
  company: 'Company is required',
  seats: 'Seats must be a whole number',
  website: 'Website must be a web address such as https://example.com',
};
