import { createTestHost } from '@porthole/extension-kit/testing';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import manifest from '../extension.json' with { type: 'json' };
import * as browser from '../src/browser.ts';
import { Lollipop } from '../src/lollipop.tsx';
import * as server from '../src/server.ts';
import { query } from '../src/sqlite/query.ts';

test('the tool counts values, and names the columns when it is given a wrong one', async () => {
  const host = await createTestHost({
    manifest,
    server,
    data: {
      dataset: () => ({ columns: [{ column_name: 'city' }] }),
      chartData: () => [{ data: [{ city: 'Lima', count: 2 }] }],
    },
  });
  const top = (column: string) =>
    host.as().callTool('example_top_values', { dataset_id: 1, column });
  expect(await top('city')).toEqual({ values: [{ value: 'Lima', rows: 2 }] });
  await expect(top('town')).rejects.toThrow('Choose from: city');
});

test('sticks start at zero, on either side of it', async () => {
  const page = await (await createTestHost({ manifest, browser })).as().openPage();
  expect(page.chartTypes.get('lollipop')).toBe(Lollipop);
  const html = renderToStaticMarkup(
    <Lollipop
      rows={[{ profit: 30 }, { profit: -10 }]}
      columns={[
        { name: 'profit', title: 'Profit', kind: 'number', isMetric: true, format: String },
      ]}
      options={{}}
      label="Profit"
      onPick={undefined}
    />,
  );
  expect(html.match(/x1="\S+" x2="\S+"/g)).toEqual(['x1="25%" x2="100%"', 'x1="25%" x2="0%"']);
});

test('an endless statement can be cancelled, and large integers keep their digits', async () => {
  const endless = 'WITH RECURSIVE n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT COUNT(*) FROM n';
  await expect(query(':memory:', { sql: endless }, AbortSignal.timeout(300))).rejects.toMatchObject(
    {
      code: 'cancelled',
    },
  );
  const { signal } = new AbortController();
  const { columns } = await query(':memory:', { sql: 'SELECT 9007199254740993' }, signal);
  expect(columns).toMatchObject([{ kind: 'number', values: ['9007199254740993'] }]);
});
