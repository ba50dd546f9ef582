import type { Type } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { deriveRules } from '../mapped-types/derive.js';
import type * as plain from '../mapped-types/index.js';
import { intersectionOf, omitOf, partialOf, partialOptionsOf, pickOf } from '../mapped-types/mappings.js';

/**
 * `PartialType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser) {}
 */
export const PartialType: typeof plain.PartialType = (source, options) =>
  deriveRules<Type>(partialOf(source, options), swagger.PartialType(source, partialOptionsOf(options)));

/**
 * `PickType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Login extends PickType(CreateUser, ['email', 'password']) {}
 */
export const PickType: typeof plain.PickType = (source, keys) =>
  deriveRules<Type>(pickOf(source, keys), swagger.PickType(source, keys));

/**
 * `OmitType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Profile extends OmitType(CreateUser, ['password']) {}
 */
export const OmitType: typeof plain.OmitType = (source, keys) =>
  deriveRules<Type>(omitOf(source, keys), swagger.OmitType(source, keys));

/**
 * `IntersectionType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Search extends IntersectionType(Paging, Filter) {}
 */
export const IntersectionType: typeof plain.IntersectionType = (...sources) =>
  deriveRules<Type>(intersectionOf(sources), swagger.IntersectionType(...sources));
