export * from './choice.js';
export * from './collection.js';
export { equalTo, notEqualTo } from './comparison.js';
export * from './file.js';
export * from './format.js';
export * from './number.js';
export * from './order.js';
export {
  absent,
  accepted,
  allOrNone,
  atLeastOneOf,
  empty,
  exactlyOneOf,
  notEmpty,
  notNull,
  present,
  rejectNull,
  required,
} from './presence.js';
export { contains, endsWith, length, matches, maxLength, minLength, plainText, startsWith } from './text.js';
export { array, bigint, boolean, date, integer, number, object, string } from './type.js';
