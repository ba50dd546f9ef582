export { validate, type RequestValidators, type ValidateHook } from './hook.js';
export type { RouteValOptions, ValOptions } from './options.js';
export { val as default, val } from './plugin.js';
export { remoteCheck } from './remote.js';
export { swaggerTransform } from './swagger.js';
export type { ValTypeProvider } from './type-provider.js';
