export const PLANS = ['free', 'team', 'enterprise'] as const;
export const USERNAME = /^[a-z0-9_]+$/;
export const SKU = /^[A-Z]{3}-\d{4}$/;
export const SHA = /^[0-9a-f]{40}$/;
/** How many different validators the workload `many` takes turns with. */
export const MANY = 50;

export interface Signup {
  username: string;
  password: string;
  displayName: string;
  email: string;
  age: number;
  plan: (typeof PLANS)[number];
  newsletter: boolean;
}

export interface Address {
  street: string;
  city: string;
  zip: string;
}

export interface Line {
  sku: string;
  quantity: number;
  price: number;
}

export interface Order {
  id: string;
  address: Address;
  lines: Line[];
}

/** A company is needed on the team plan, the two emails are equal, and the end is after the start. */
export interface Booking {
  plan: string;
  company?: string;
  email: string;
  confirmEmail: string;
  start: number;
  end: number;
}

export interface Query {
  page: number;
  size: number;
  active: boolean;
  search: string;
}

/** The part of GitHub's push and issues payloads that is checked. */
export interface Webhook {
  repository: { id: number; full_name: string; private: boolean };
  sender: { id: number; login: string };
  commits?: { id: string; message: string; author: { name: string; email: string }; added: string[] }[];
  issue?: { number: number; title: string; labels?: { name: string }[] };
}

export const TAKEN = 'taken';
/** The async rule's stand-in for a database. */
export const isFree = async (name: string): Promise<boolean> => name !== TAKEN;

/** The last event that `listener` got. Keeping it stops V8 from optimising the events away. */
export const heard: { last?: { readonly path: string }; count: number } = { count: 0 };

export function listener(event: { readonly path: string }): void {
  heard.last = event;
  heard.count++;
}
