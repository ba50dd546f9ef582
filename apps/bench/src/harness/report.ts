import type { Figures } from './figures.js';

function cell(value: number | undefined): string {
  if (value === undefined) return '';
  return value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en');
}

/** Prints a Markdown table. */
export function printTable(title: string, figures: Figures): void {
  const columns = [...new Set(Object.values(figures).flatMap(Object.keys))];
  const rows = Object.entries(figures).map(([name, row]) => [name, ...columns.map((column) => cell(row[column]))]);
  const lines = [['', ...columns], ['---', ...columns.map(() => '---:')], ...rows].map(
    (row) => `| ${row.join(' | ')} |`,
  );
  console.log(`\n## ${title}\n\n${lines.join('\n')}\n`);
}

export const printTimes = (title: string, figures: Figures): void =>
  printTable(`${title}, in nanoseconds for each input`, figures);

export function printTarget(what: string, value: number, relation: 'at least' | 'at most', target: number): void {
  const isMet = relation === 'at least' ? value >= target : value <= target;
  console.log(`- ${what}: ${value.toFixed(2)} (${relation} ${target}: ${isMet ? 'met' : 'MISSED'})`);
}
