import { expect, type Locator } from '@playwright/test';

export const figure = (within: Locator, name: string) =>
  within.getByRole('figure', { name, exact: true });

export const orders = (dashboard: Locator) => figure(dashboard, 'Orders').locator('.ph-big-value');

export async function countOf(dashboard: Locator) {
  await expect(orders(dashboard)).toHaveText(/\d/);
  return (await orders(dashboard).textContent())!;
}

/** Ticks the first value of the sample's Region filter, and leaves its panel open. */
export async function chooseRegion(dashboard: Locator) {
  await dashboard.getByRole('button', { name: /^Region/ }).click();
  await dashboard.locator('.ph-filter-panel').getByRole('checkbox').first().click();
}

/** The computed styles of the first element of each kind, but for what layout decides. */
export async function stylesOf(elements: Locator): Promise<Record<string, string>[]> {
  // As one text, which Playwright carries far faster than objects.
  const text = await elements.evaluateAll((all) => {
    const LAYOUT = /width$|height$|size$|origin|^(top|left|right|bottom|inset|grid-template|--)/;
    const names = [...getComputedStyle(all[0])].filter(
      (name) => /^(font|line|border)/.test(name) || !LAYOUT.test(name),
    );
    const kinds = Map.groupBy(all, (element) =>
      [element.parentElement, element]
        .map((one) => `${one?.localName}.${one?.classList}`)
        .join(' > '),
    );
    const styles = [...kinds].map(([kind, [element]]) => {
      const style = getComputedStyle(element);
      return {
        element: kind,
        before: getComputedStyle(element, '::before').content,
        ...Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)])),
      };
    });
    return JSON.stringify(styles);
  });
  return JSON.parse(text);
}

/** One line for each kind of element and property that differs. */
export function differences(before: Record<string, string>[], after: Record<string, string>[]) {
  expect(after).toHaveLength(before.length);
  const lines = before.flatMap((style, at) =>
    Object.entries(style)
      .filter(([name, value]) => after[at][name] !== value)
      .map(([name, value]) => `${style.element} ${name}: ${value} became ${after[at][name]}`),
  );
  return [...new Set(lines)];
}
