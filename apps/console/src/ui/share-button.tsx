import type { FormSchema, StoredObject } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { useSWRConfig } from 'swr';
import { request } from '../api/request.ts';
import { FormButton } from './form-button.tsx';

type Shareable = 'chart' | 'dashboard' | 'dataset';

const REACH: Record<Shareable, string> = {
  chart: 'They can run this chart, and nothing else on its dataset.',
  dashboard: 'They can open this dashboard.',
  dataset: 'They can query it, but never see its connection.',
};

const PUBLISHED: FormSchema = {
  type: 'boolean',
  title: 'Published',
  description: 'A draft is seen only by those who may edit it, and by guests granted it.',
};

export function ShareButton({
  type,
  object,
}: {
  type: Shareable;
  object: StoredObject;
}): ReactNode {
  const { mutate } = useSWRConfig();
  const path = `/v1/${type}/${object.id}`;
  const shared: FormSchema = {
    type: 'boolean',
    title: 'Share with every tenant',
    description: `${REACH[type]} Without a row rule, each tenant sees every row.`,
  };
  // Only the operator's objects can go to tenants.
  const fields = {
    ...(type === 'dashboard' && { published: PUBLISHED }),
    ...(object.tenant_id === null && { shared }),
  };
  if (!object.can_edit || Object.keys(fields).length === 0) return null;
  return (
    <FormButton
      label="Share"
      icon="share"
      fields={fields}
      initial={object}
      onSave={(values: object) => request(path, 'PUT', values).then(() => mutate(path))}
    />
  );
}
