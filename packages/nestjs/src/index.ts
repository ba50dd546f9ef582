export { ValSetupError, type SetupErrorCode } from './errors.js';
export {
  IntersectionType,
  OmitType,
  PartialType,
  PickType,
  type MappedType,
  type PartialTypeOptions,
} from './mapped-types/index.js';
export { ValModule, type ValModuleAsyncOptions } from './module/val-module.js';
export type { ValidationPipeOptions, ValModuleOptions } from './options.js';
export { ParseArrayPipe } from './pipe/parse-array-pipe.js';
export { ValidationPipe } from './pipe/validation-pipe.js';
export { remoteCheckController, type RemoteCheckOptions } from './remote-check.js';
export { ValidatedHeaders, Warnings, warningsOf } from './request/decorators.js';
export type { ValidatorSource } from './validators/resolver.js';
