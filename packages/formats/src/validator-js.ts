type Check = (text: string, options?: string | object) => boolean;

/** validator.js is CommonJS. By the module and the loader, its default import is the check or the object that holds it. */
export function checkOf(imported: Check | { readonly default: Check }): Check {
  return typeof imported === 'function' ? imported : imported.default;
}
