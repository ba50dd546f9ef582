// CommonJS in both builds: an ES module has no way to load a package that may be absent without awaiting it, and a
// pipe's constructor cannot wait. Each name is a literal inside `try`, which bundlers read as optional.

function absent(error: unknown): undefined {
  if (!/Cannot find module|Dynamic require/.test(String(error))) throw error;
  return undefined;
}

export function classValidator(): unknown {
  try {
    return require('class-validator');
  } catch (error) {
    return absent(error);
  }
}

export function classTransformer(): unknown {
  try {
    return require('class-transformer');
  } catch (error) {
    return absent(error);
  }
}

export function websockets(): unknown {
  try {
    return require('@nestjs/websockets');
  } catch (error) {
    return absent(error);
  }
}

export function microservices(): unknown {
  try {
    return require('@nestjs/microservices');
  } catch (error) {
    return absent(error);
  }
}

function commonJsStorage(): unknown {
  try {
    return require('class-transformer/cjs/storage');
  } catch (error) {
    return absent(error);
  }
}

declare const __webpack_require__: unknown;

/** webpack bundles the package's `module` build, which has a storage of its own and which Node cannot load. */
function bundledStorage(): unknown {
  try {
    return typeof __webpack_require__ === 'function' ? require('class-transformer/esm5/storage') : undefined;
  } catch (error) {
    return absent(error);
  }
}

/** The storage module that class-transformer's decorators write to, unless it is out of reach. */
export function classTransformerStorage(): unknown {
  const transformer = classTransformer() as { Expose(): PropertyDecorator } | undefined;
  return [commonJsStorage(), bundledStorage()].find((storage) => {
    const exposed: Map<unknown, unknown> | undefined = Object(storage).defaultMetadataStorage?._exposeMetadatas;
    if (!exposed) return false;
    class Probe {}
    transformer?.Expose()(Probe.prototype, 'probe');
    return exposed.delete(Probe);
  });
}
