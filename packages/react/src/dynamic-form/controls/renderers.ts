import { optionIs, rankWith, type JsonFormsRendererRegistryEntry } from '@jsonforms/core';
import { ArrayControl } from './array-control.tsx';
import { BooleanControl } from './boolean-control.tsx';
import { ChoiceControl } from './choice-control.tsx';
import { MapControl } from './map-control.tsx';
import { ObjectControl, UnsupportedControl } from './object-control.tsx';
import { TextControl } from './text-control.tsx';
import { UnionControl } from './union-control.tsx';

const byKind = {
  text: TextControl,
  number: TextControl,
  boolean: BooleanControl,
  choice: ChoiceControl,
  choices: ChoiceControl,
  object: ObjectControl,
  tuple: ObjectControl,
  union: UnionControl,
  array: ArrayControl,
  map: MapControl,
  constant: () => null,
  unsupported: UnsupportedControl,
};

export const builtInRenderers: JsonFormsRendererRegistryEntry[] = Object.entries(byKind).map(
  ([kind, renderer]) => ({ tester: rankWith(1, optionIs('kind', kind)), renderer }),
);
