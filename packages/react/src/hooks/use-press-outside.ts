import { useEffect, type RefObject } from 'react';
import { useLatest } from './use-latest.ts';

/** Tells of a press anywhere but inside `element`, while there is a listener. */
export function usePressOutside(
  element: RefObject<HTMLElement | null>,
  listener: (() => void) | undefined,
): void {
  const latest = useLatest(listener);
  const isListening = listener !== undefined;
  useEffect(() => {
    if (!isListening) return undefined;
    const check = (event: Event): void => {
      if (!event.composedPath().includes(element.current as EventTarget)) latest.current?.();
    };
    document.addEventListener('pointerdown', check);
    return () => document.removeEventListener('pointerdown', check);
  }, [element, isListening, latest]);
}
