import type { ReactElement } from 'react';
import type { Inputs, ValuesOf } from './inputs.ts';

export interface Outputs {
  /** A callback that sends its argument as the detail of the DOM event `porthole-<name>`. */
  emit: (name: string) => (detail?: unknown) => void;
  /** Puts what the visitor chose into a property, as typing does for an input's `value`. */
  keep: (property: string, value: unknown) => void;
}

export type Draw<Of extends Inputs> = (values: ValuesOf<Of>, outputs: Outputs) => ReactElement;

/** All that one element has of its own. */
export interface Widget<Of extends Inputs = Inputs> {
  tag: `porthole-${string}`;
  /** By property name. Each is an attribute too, in kebab case. */
  inputs: Of;
  /** Downloads the widget's code, when the first such element is on the page. */
  load: () => Promise<Draw<Of>>;
}

/** Checks a widget's drawing against its inputs. */
export function widget<Of extends Inputs>(definition: Widget<Of>): Widget {
  return definition as unknown as Widget;
}
