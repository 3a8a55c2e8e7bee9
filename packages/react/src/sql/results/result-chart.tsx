import { chartFor, obstacleTo, type ResultChart, type ResultRows } from '@porthole/client';
import { useMemo, useState, type ReactElement } from 'react';
import { findChartType, useChartTypes } from '../../chart/chart-types.ts';
import { useStrings } from '../../strings/index.ts';
import { ChartIcon } from '../../ui/index.ts';
import { Select } from '../select.tsx';
import { resultStrings } from '../strings.ts';
import { Blank } from './blank.tsx';
import { RowsPicture } from './rows-picture.tsx';

/** They ask further queries, for pages and totals. */
const NOT_OFFERED = ['table', 'pivot_table'];

type ChartChoice = [chosen: ResultChart | undefined, choose: (chart: ResultChart) => void];

/** What the user chose, for as long as results have the same columns. It outlives the tab. */
export function useChartChoice(result: ResultRows | undefined): ChartChoice {
  const [choice, setChoice] = useState<{ shape: string; chart: ResultChart }>();
  const shape = JSON.stringify(result?.columns);
  return [
    choice?.shape === shape ? choice?.chart : undefined,
    (chart) => setChoice({ shape, chart }),
  ];
}

interface ResultChartProps {
  result: ResultRows;
  label: string;
  choice: ChartChoice;
}

/** A chart of a result, with the choice of its type and columns. */
export function ResultChartView({
  result,
  label,
  choice: [chosen, choose],
}: ResultChartProps): ReactElement {
  const strings = useStrings(resultStrings);
  const types = useChartTypes().filter(({ name }) => !NOT_OFFERED.includes(name));
  const chart = useMemo(() => {
    const { type, dimensions, values } = chosen ?? chartFor(result);
    const free = values.filter((name) => !dimensions.includes(name));
    return { type, dimensions, values: free.slice(0, findChartType(type)?.metrics?.[1]) };
  }, [chosen, result]);
  const obstacle = useMemo(() => obstacleTo(result, chart), [result, chart]);

  const [x = '', split = ''] = chart.dimensions;
  const none: [string, string] = ['', strings['sql.chartNone']];
  const names = result.columns.map(({ name }): [string, string] => [name, name]);
  const numbers = result.columns.filter(
    ({ name, kind }) => kind === 'number' && !chart.dimensions.includes(name),
  );
  const most = findChartType(chart.type)?.metrics?.[1];
  const sets = [
    chart.values,
    numbers.slice(0, most).map(({ name }) => name),
    ...numbers.map(({ name }) => [name]),
  ];
  const valueSets = new Map(sets.map((set) => [JSON.stringify(set), set.join(', ') || none[1]]));
  const setDimensions = (...picked: string[]): void =>
    choose({ ...chart, dimensions: [...new Set(picked)].filter(Boolean) });

  return (
    <div className="ph-sql-chart">
      <div className="ph-sql-chart-controls">
        <Select
          label={strings['sql.chartType']}
          value={chart.type}
          options={types.map(({ name, title }) => [name, title])}
          onChange={(type) => choose(chartFor(result, type))}
        />
        {chart.type !== 'big_number' && (
          <Select
            label={strings['sql.chartAcross']}
            value={x}
            options={[none, ...names]}
            onChange={(name) => setDimensions(name, split)}
          />
        )}
        {chart.type !== 'big_number' && x && names.length > 2 && (
          <Select
            label={strings['sql.chartSplit']}
            value={split}
            options={[none, ...names.filter(([name]) => name !== x)]}
            onChange={(name) => setDimensions(x, name)}
          />
        )}
        <Select
          label={strings['sql.chartValues']}
          value={JSON.stringify(chart.values)}
          options={[...valueSets]}
          onChange={(set) => choose({ ...chart, values: JSON.parse(set) as string[] })}
        />
      </div>
      {obstacle ? (
        <Blank icon={<ChartIcon />} hint={strings[`sql.${obstacle}`]} />
      ) : (
        <RowsPicture result={result} chart={chart} label={label} />
      )}
    </div>
  );
}
