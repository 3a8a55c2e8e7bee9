// Steps and checks that the stories' play functions share.
import { expect, screen, userEvent, waitFor } from 'storybook/test';

export async function expectText(text: string | RegExp): Promise<void> {
  await waitFor(() => expect(screen.getAllByText(text)[0]).toBeVisible());
}

export function combobox(name: string): Promise<HTMLElement> {
  return screen.findByRole('combobox', { name });
}

/** What a screen reader says of a dynamic field, after its name. */
export async function expectStatus(name: string, status: RegExp): Promise<void> {
  const field = await combobox(name);
  await waitFor(() => expect(field).toHaveAccessibleDescription(status));
}

export async function expectOptions(labels: string[]): Promise<void> {
  await waitFor(() =>
    expect(screen.getAllByRole('option').map((option) => option.textContent)).toEqual(labels),
  );
}

export async function choose(name: string, option: string): Promise<void> {
  await userEvent.click(await combobox(name));
  await userEvent.click(await screen.findByRole('option', { name: option }));
}

export async function press(name: string): Promise<void> {
  await userEvent.click(await screen.findByRole('button', { name }));
}

export async function expectDark(page: HTMLElement): Promise<void> {
  await expect(getComputedStyle(page.querySelector('.ph-root') as Element).colorScheme).toBe(
    'dark',
  );
}

/** The widget is as narrow as a small phone, and nothing sticks out of it. */
export async function expectNarrow(page: HTMLElement): Promise<void> {
  const widget = page.querySelector('.ph-root') as Element;
  await expect(widget.clientWidth).toBeLessThanOrEqual(320);
  await expect(widget.scrollWidth).toBeLessThanOrEqual(widget.clientWidth);
}
