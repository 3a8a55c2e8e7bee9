import { expect, it } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, CHARTS, DASHBOARD, showDashboard } from './show-dashboard.tsx';

const SAVE = 'PUT /v1/dashboard/5';
const drawn = () =>
  [...document.querySelectorAll('.ph-row')].map((row) =>
    [...row.children]
      .map(
        (cell) => `${cell.querySelector('.ph-chart')?.ariaLabel ?? 'Text'} ${cell.dataset.width}`,
      )
      .join(', '),
  );

async function edit(save = ({ body }) => ({ result: { ...DASHBOARD, ...body, version: 4 } })) {
  const shown = await showDashboard({
    editable: true,
    routes: { [SAVE]: save, 'GET /v1/chart': () => ({ count: 4, result: CHARTS }) },
  });
  await button('Edit').click();
  await expect.element(button('Move Orders')).toBeVisible();
  return shown;
}

it('adds, moves, resizes and removes by keyboard, and saves over the version that it read', async () => {
  const { api } = await edit();
  button('Move Orders').element().focus();
  await userEvent.keyboard('{ArrowRight}{ArrowDown}');
  await expect.poll(drawn).toEqual(['Channels 4, Unrelated 4', 'Orders 4']);
  await expect.element(button('Move Orders')).toHaveFocus();
  button('Resize Orders').element().focus();
  await userEvent.keyboard('{ArrowRight}{ArrowRight}{ArrowDown}');
  await expect
    .element(page.getByText('Orders: row 2, position 1, 6 of 12 columns, 220 pixels high.'))
    .toBeInTheDocument();

  await button('Remove Unrelated').click();
  await button('Remove Channels').click();
  await button('Undo').click();
  await button('Add chart').click();
  await button(/^Nations/).click();
  await button('Add text').click();
  await page.getByRole('textbox', { name: 'Text' }).fill('Hello');
  await button('Save').click();
  await expect.element(button('Edit')).toBeVisible();
  await expect.poll(drawn).toEqual(['Channels 4', 'Orders 6', 'Nations 6', 'Text 12']);
  expect(api.to(SAVE)[0].body.version).toBe(3);
});

it('moves and resizes by pointer', async () => {
  await edit();
  await userEvent.dragAndDrop(
    button('Move Unrelated'),
    page.getByRole('figure', { name: 'Orders' }),
    { targetPosition: { x: 20, y: 100 } },
  );
  await expect.poll(drawn).toEqual(['Unrelated 4, Orders 4, Channels 4']);
  await userEvent.dragAndDrop(
    button('Resize Unrelated'),
    page.getByRole('figure', { name: 'Orders' }),
    { targetPosition: { x: 140, y: 150 } },
  );
  await expect.poll(drawn).toEqual(['Unrelated 6, Orders 3, Channels 3']);
});

it('edits filters and tabs', async () => {
  const { api } = await edit();
  await button('Edit filters').click();
  await button('Remove Region').click();
  await button('Add filter').click();
  await page
    .getByRole('group', { name: 'New filter' })
    .getByRole('combobox', { name: 'Column' })
    .selectOptions('channel');
  await button('Done').click();
  await button('Move Orders').hover();
  await page.getByRole('combobox', { name: 'Tab of Orders' }).selectOptions('More');
  await button('Save').click();
  await expect.element(button('Edit')).toBeVisible();
  expect(api.to(SAVE)[0].body).toMatchObject({
    filters: [
      { id: 'nation', depends_on: [] },
      { column: 'channel', dataset_id: 1 },
    ],
    layout: { tabs: [{}, { rows: [{}, { items: [{ chart_id: 1 }] }] }] },
  });
});

it("keeps the changes when someone else's newer version is in the way", async () => {
  await edit(() => Response.json({ message: 'Newer.', code: 'conflict' }, { status: 409 }));
  await button('Remove Orders').click();
  await button('Save').click();
  await expect.element(page.getByRole('alert')).toMatchTextContent('Someone else saved');
  expect(drawn()).toEqual(['Channels 4, Unrelated 4']);
  await button('Discard mine and load theirs').click();
  await expect.poll(drawn).toEqual(['Orders 4, Channels 4, Unrelated 4']);
});

it('keeps what is typed while a save is under way, and saves it next', async () => {
  const answer = Promise.withResolvers();
  const put = async ({ body }) => {
    await answer.promise;
    return { result: { ...DASHBOARD, ...body, version: body.version + 1 } };
  };
  const { api } = await showDashboard({ editable: true, routes: { 'PUT /v1/dashboard/5': put } });
  await button('Edit').click();
  await button('Save').click();
  await page.getByLabelText('Dashboard title').fill('Later');
  answer.resolve();
  await button('Save').click();
  await expect.element(page.getByRole('heading', { name: 'Later' })).toBeVisible();
  expect(api.to('PUT /v1/dashboard/5').map(({ body }) => body.version)).toEqual([3, 4]);
});
