import type { Type } from '@nestjs/common';
import * as swagger from '@nestjs/swagger';
import { deriveRules } from '../mapped-types/derive.js';
import type * as plain from '../mapped-types/index.js';
import {
  intersectionOf,
  omitOf,
  partialOf,
  partialOptionsOf,
  pickOf,
  type PartialTypeOptions,
} from '../mapped-types/mappings.js';

/**
 * `PartialType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class UpdateUser extends PartialType(CreateUser) {}
 */
export const PartialType: typeof plain.PartialType = (source: Type, options?: PartialTypeOptions) =>
  deriveRules(partialOf(source, options), swagger.PartialType(source, partialOptionsOf(options))) as never;

/**
 * `PickType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Login extends PickType(CreateUser, ['email', 'password']) {}
 */
export const PickType: typeof plain.PickType = (source: Type, keys: readonly PropertyKey[]) =>
  deriveRules(pickOf(source, keys), swagger.PickType(source, keys as never[])) as never;

/**
 * `OmitType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Profile extends OmitType(CreateUser, ['password']) {}
 */
export const OmitType: typeof plain.OmitType = (source: Type, keys: readonly PropertyKey[]) =>
  deriveRules(omitOf(source, keys), swagger.OmitType(source, keys as never[])) as never;

/**
 * `IntersectionType` of `@val/nestjs` that also keeps what `@ApiProperty()` says.
 *
 * @example
 * class Search extends IntersectionType(Paging, Filter) {}
 */
export const IntersectionType: typeof plain.IntersectionType = (...sources) =>
  deriveRules(intersectionOf(sources), swagger.IntersectionType(...sources)) as never;
