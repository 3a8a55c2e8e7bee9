import { createRoot } from 'react-dom/client';
import { tableNames } from '../table-names.ts';

export const schema = {
  type: 'object',
  properties: { table: { type: 'string', title: 'Table', enum: tableNames } },
};

/** Lets the benchmark check that the form took the choice. */
export function report(values) {
  document.body.dataset.chosen = values?.table ?? '';
}

export function show(form) {
  createRoot(document.getElementById('root')).render(form);
}
