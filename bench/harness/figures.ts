export interface Figure {
  name: string;
  value: number;
  /** `×` marks a ratio. */
  unit: string;
  /** Without one, the figure is there to explain the others. */
  target?: { atMost: number } | { atLeast: number } | undefined;
  note?: string;
}

export interface Section {
  title: string;
  figures: Figure[];
}

/** The default export of `bench/<name>/benchmark.ts`. Each section is printed as it comes. */
export type Benchmark = () => AsyncIterable<Section>;

export function verdictOf({ value, target }: Figure): 'met' | 'MISSED' | undefined {
  if (!target) return undefined;
  const isMet = 'atMost' in target ? value <= target.atMost : value >= target.atLeast;
  return isMet && Number.isFinite(value) ? 'met' : 'MISSED';
}

function targetText({ target, unit }: Figure): string {
  if (!target) return '';
  return 'atMost' in target ? `≤ ${target.atMost} ${unit}` : `≥ ${target.atLeast} ${unit}`;
}

export function formatFigures(title: string, figures: Figure[]): string {
  const rows = [
    [title, 'Figure', 'Target', 'Verdict', ''],
    ...figures.map((figure) => [
      `  ${figure.name}`,
      `${figure.value.toFixed(figure.unit === '×' ? 2 : 1)} ${figure.unit}`,
      targetText(figure),
      verdictOf(figure) ?? '',
      figure.note ?? '',
    ]),
  ];
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return column === 1 ? cell.padStart(width) : cell.padEnd(width);
  };
  return rows.map((row) => row.map(pad).join('   ').trimEnd()).join('\n');
}
