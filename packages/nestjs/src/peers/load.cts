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

export function classTransformerStorage(): unknown {
  try {
    return require('class-transformer/cjs/storage');
  } catch (error) {
    return absent(error);
  }
}
