// DTOs with class-validator's decorators. This folder reproduces other libraries' behaviour, quirks included, and so
// shares nothing with Val's own rules. docs/decorated-dtos.md has the map.
export { explainDecorated, type DecoratedExplanation } from './explain.js';
export type { NestedRules } from './nested-values.js';
export { compilingTransformer } from './compiled-classes.js';
export { DecoratedRoute, routeOfPipe } from './route.js';
