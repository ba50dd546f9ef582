import { onTestFinished, vi } from 'vitest';

/** The source of each function that is generated from here on. */
export function watchCodeGeneration() {
  const sources: string[] = [];
  const construct = (target: FunctionConstructor, args: string[]) => (sources.push(args.at(-1)!), new target(...args));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  onTestFinished(() => void vi.unstubAllGlobals());
  return sources;
}
