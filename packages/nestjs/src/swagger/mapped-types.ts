import type { Type } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { deriveRules, keyFilter } from '../mapped-types/derive.js';
import type * as plain from '../mapped-types/index.js';
import { keeping, partial } from '../mapped-types/rules.js';

/**
 * `PartialType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser) {}
 */
export const PartialType: typeof plain.PartialType = (source, options = {}) =>
  deriveRules<Type>(swagger.PartialType(source, options), [source], partial(options.skipNullProperties === true));

/**
 * `PickType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Login extends PickType(CreateUser, ['email', 'password']) {}
 */
export const PickType: typeof plain.PickType = (source, keys) =>
  deriveRules<Type>(swagger.PickType(source, keys), [source], keeping(keyFilter(keys, true)));

/**
 * `OmitType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Profile extends OmitType(CreateUser, ['password']) {}
 */
export const OmitType: typeof plain.OmitType = (source, keys) =>
  deriveRules<Type>(swagger.OmitType(source, keys), [source], keeping(keyFilter(keys, false)));

/**
 * `IntersectionType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Search extends IntersectionType(Paging, Filter) {}
 */
export const IntersectionType: typeof plain.IntersectionType = (...sources) =>
  deriveRules<Type>(swagger.IntersectionType(...sources), sources);
