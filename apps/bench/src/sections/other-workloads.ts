import type { Figures } from '../harness/figures.js';
import { measureTime, type Contender } from '../harness/measure.js';
import { printTarget, printTimes } from '../harness/report.js';
import { contenders, named, WALKER } from '../libraries/contenders.js';
import { WORKLOADS } from '../workloads/workloads.js';

async function timed(title: string, who: readonly Contender[], names: readonly string[]): Promise<Figures> {
  const figures = await measureTime(who, names, WORKLOADS);
  printTimes(title, figures);
  return figures;
}

export async function strip(): Promise<void> {
  const names = ['strip, no extras', 'strip, extras'];
  const who = named('Val', WALKER, 'ArkType', 'Zod compiled', 'Zod', 'Valibot');
  const figures = await timed('Stripping the order', who, names);
  for (const name of names) {
    const lead = figures['Zod compiled']![name]! / figures.Val![name]!;
    printTarget(`Times as fast as compiled Zod on ${name}`, lead, 'at least', 1);
  }
}

export async function other(): Promise<void> {
  await timed('Other workloads', contenders, ['webhooks', 'conditions', 'coerce', 'one async rule', '50 validators']);
}

export async function build(): Promise<void> {
  const name = 'build and call';
  const figures = await timed('Building the sign-up validator and calling it once', contenders, [name]);
  printTarget("Time against Valibot's", figures.Val![name]! / figures.Valibot![name]!, 'at most', 1.5);
}

export async function nest(): Promise<void> {
  const name = 'Nest pipe';
  const figures = await timed('The order through a pipe with whitelist', named("Val's pipe", 'class-validator'), [
    name,
  ]);
  const lead = figures['class-validator']![name]! / figures["Val's pipe"]![name]!;
  printTarget("Times as fast as Nest's pipe", lead, 'at least', 20);
}
