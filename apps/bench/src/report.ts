import type { Figures } from './measure.js';

export function printTable(title: string, figures: Figures): void {
  const columns = [...new Set(Object.values(figures).flatMap(Object.keys))];
  const cell = (value: number | undefined): string =>
    value === undefined ? '' : Math.round(value).toLocaleString('en');
  const rows = Object.entries(figures).map(([name, row]) => [name, ...columns.map((column) => cell(row[column]))]);
  const lines = [['', ...columns], ['---', ...columns.map(() => '---:')], ...rows].map(
    (row) => `| ${row.join(' | ')} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

export function printTarget(what: string, value: number, relation: 'at least' | 'at most', target: number): void {
  const isMet = relation === 'at least' ? value >= target : value <= target;
  console.log(`- ${what}: ${value.toFixed(2)} (${relation} ${target}: ${isMet ? 'met' : 'MISSED'})`);
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
