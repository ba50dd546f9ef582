export * from './collection.js';
export * from './comparison.js';
export * from './format.js';
export * from './number.js';
export { atLeastOneOf, empty, notEmpty, notNull, rejectNull, required } from './presence.js';
export { contains, endsWith, length, matches, maxLength, minLength, startsWith } from './text.js';
export { array, boolean, date, integer, number, object, oneOf, string } from './type.js';
