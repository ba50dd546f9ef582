type Member<T, Key extends string> = T extends readonly (infer Element)[]
  ? Key extends `${number}`
    ? Key extends keyof T
      ? T[Key]
      : Element
    : never
  : Key extends keyof T
    ? T[Key]
    : never;

/** The type at a path such as `'address.zip'` or `'lines[0].sku'`, and `never` where the model has no such path. */
export type ValueAt<T, P extends string> = unknown extends T
  ? T
  : P extends ''
    ? T
    : string extends P
      ? unknown
      : P extends `${infer Head}[${infer Index}]${infer Rest}`
        ? ValueAt<T, `${Head extends '' ? '' : `${Head}.`}${Index}${Rest}`>
        : P extends `${infer Key}.${infer Rest}`
          ? ValueAt<Member<NonNullable<T>, Key>, Rest>
          : Member<NonNullable<T>, P>;

/** `P` if it is a path of `T`. Otherwise the model's keys, which is what the editor then offers. */
export type Dotted<T, P extends string> = [ValueAt<T, P>] extends [never] ? keyof T & string : P;
