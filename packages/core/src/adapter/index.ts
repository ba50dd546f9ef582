// `@val/core/adapter`: what every web framework's adapter needs, free of any framework.

export { declarationCount, declaredValidator } from '../validator/lookup.js';
export { disconnectSignal } from './disconnect.js';
export type { ModelFinder, OpenApiModel } from './component-writer.js';
export { openApiSchema, type OpenApiOptions } from './openapi.js';
export { openApiParameter, openApiParameters, withoutNull, type OpenApiParameter } from './parameters.js';
export {
  fieldErrors,
  jsonPointer,
  PROBLEM_JSON,
  problemDetails,
  type FieldError,
  type ProblemDetails,
} from './problem-details.js';
export { answerRemoteCheck, type RemoteAnswer, type RemoteRequest, type RemoteVerdict } from './remote.js';
export { requestLocale } from './request-locale.js';
export { expandBrackets } from './brackets.js';
export {
  isEmptyUpload,
  readMultipart,
  watchMultipart,
  type MultipartBody,
  type MultipartOptions,
} from './multipart.js';
export { refusingStoredFiles, takesFiles } from './uploads.js';
export { withPlainNumbers } from '../coerce/posted-numbers.js';
export { demandRunOptions } from './run-options.js';
export { serializerFor } from './serializer.js';
