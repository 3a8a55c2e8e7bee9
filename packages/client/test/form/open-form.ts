import { heldBackend, warehouseSchema } from '@porthole/test-support/form-backend';
import { onTestFinished } from 'vitest';
import { findField, FormObserver } from '../../src/index.ts';

/** A form whose first request has been answered. */
export async function openForm({ schema = warehouseSchema, values = {}, fields = {} } = {}) {
  const backend = heldBackend(schema);
  const changes = [];
  const form = new FormObserver(backend.loadSchema, values, (...change) => changes.push(change));
  onTestFinished(() => form.cancel());
  void form.reload();
  await backend.last().answer(fields);
  return {
    ...backend,
    form,
    changes,
    field: (name) => findField(form.snapshot().root, name),
    values: () => form.snapshot().values,
  };
}
