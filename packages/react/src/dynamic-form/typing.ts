import type { ChangeEvent } from 'react';

/** Paste, drop and autofill bring a whole value. Autofill has no `inputType` in most browsers. */
export function isWholeValue({ nativeEvent }: ChangeEvent): boolean {
  const { inputType } = nativeEvent as Partial<InputEvent>;
  return !inputType || /^insert(FromPaste|FromDrop|ReplacementText)/.test(inputType);
}

export function isTextBox(element: unknown): element is HTMLInputElement | HTMLTextAreaElement {
  if (element instanceof HTMLTextAreaElement) return true;
  return (
    element instanceof HTMLInputElement &&
    !/^(checkbox|radio|file|button|submit|range|color)$/.test(element.type)
  );
}

export function focusedNear(node: Node | null): Element | null | undefined {
  return (node?.getRootNode() as Document | ShadowRoot | undefined)?.activeElement;
}

/** A switch to another window blurs a field too, but leaves it the active element. */
export function hasLeft(element: Element): boolean {
  return focusedNear(element) !== element;
}

/** For buttons inside a field: a press must not take the focus, which would commit the text. */
export function keepFocus(event: { preventDefault(): void }): void {
  event.preventDefault();
}
