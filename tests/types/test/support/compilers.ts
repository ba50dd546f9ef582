import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '../..');

export const compilers = {
  '5.9': join(folder, 'node_modules/typescript-5/bin/tsc'),
  '7': join(folder, '../../node_modules/typescript/bin/tsc'),
};
export type Version = keyof typeof compilers;
export const versions = Object.keys(compilers) as Version[];

export const compilerOptions = {
  module: 'nodenext',
  target: 'es2023',
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** Writes a program of one file where it can import the packages, and gives its folder. */
export function writeProgram(name: string, source: string) {
  const place = join(folder, '.checked', name);
  mkdirSync(place, { recursive: true });
  writeFileSync(join(place, 'main.ts'), source);
  writeFileSync(join(place, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  return place;
}

export function typeCheck(version: Version, name: string, source: string, further: string[] = []) {
  // Each checker of TypeScript 7 counts its own instantiations.
  const flags = ['--pretty', 'false', '--extendedDiagnostics', ...(version === '7' ? ['--singleThreaded'] : [])];
  const { stdout } = spawnSync(process.execPath, [compilers[version], ...flags, ...further], {
    cwd: writeProgram(name, source),
    encoding: 'utf8',
  });
  const errors = [...stdout.matchAll(/^(?:\S+\((\d+),\d+\): )?error (.*(?:\n +.*)*)/gm)];
  const instantiations = Number(/^Instantiations: +(\d+)/m.exec(stdout)![1]);
  return { errors: errors.map(([, line, text]) => ({ line: Number(line), text })), instantiations };
}
