// `@val/nestjs/swagger`: the only entry point that needs `@nestjs/swagger`.

export { createDocument } from './create-document.js';
export { IntersectionType, OmitType, PartialType, PickType } from './mapped-types.js';
