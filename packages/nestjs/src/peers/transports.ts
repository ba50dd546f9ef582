import type * as Microservices from '@nestjs/microservices';
import type * as Websockets from '@nestjs/websockets';
import { microservices, websockets } from './load.cjs';

// webpack fails on an `import()` of a package that is absent, and splits the bundle at one that is there. It knows the
// outcome of these tests when it builds, so it sees only the optional `require`.
declare const __webpack_require__: unknown;

export const loadWebsockets = async (): Promise<typeof Websockets> =>
  typeof __webpack_require__ === 'function' ? (websockets() as typeof Websockets) : import('@nestjs/websockets');

export const loadMicroservices = async (): Promise<typeof Microservices> =>
  typeof __webpack_require__ === 'function'
    ? (microservices() as typeof Microservices)
    : import('@nestjs/microservices');
