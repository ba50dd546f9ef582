// The published types leave out `locales`, and describe the default import as one loader gives it.
declare module 'validator/lib/*.js' {
  const imported: Parameters<typeof import('./validator-js.js').checkOf>[0];
  export default imported;
  export const locales: readonly string[];
}
