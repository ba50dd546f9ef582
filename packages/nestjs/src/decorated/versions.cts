// CommonJS for the reasons given in `peers/load.cts`.

/** The versions of class-validator and class-transformer, if both can be read. */
export function installedVersions(): { validator: string; transformer: string } | undefined {
  try {
    return {
      validator: require('class-validator/package.json').version,
      transformer: require('class-transformer/package.json').version,
    };
  } catch {
    return undefined;
  }
}
