export const KINDS = ['goods', 'gift', 'service'] as const;
/** A pattern of no fixed width. */
export const CODE = /^[a-z]+-\d+$/;

/** With the conditions, a gift needs a note, and the discount is at most the price. */
export interface Item {
  code: string;
  kind: (typeof KINDS)[number];
  quantity: number;
  price: number;
  discount: number;
  note?: string;
}

export interface Cart {
  id: string;
  voucher: string;
  items: Item[];
}

export interface Tree {
  name: string;
  size: number;
  children: Tree[];
}

export interface Stock {
  counts: Record<string, number>;
}

/** The user's own check: from ten up, things come in fives. */
export const isPackable = (quantity: number): boolean => quantity < 10 || quantity % 5 === 0;
