import type { DashboardData, DashboardState, QueryFilter } from '@porthole/react';
import type { DashboardProperties } from '../element-types.ts';
import { flag, list, object, text, type InputsFor } from '../inputs.ts';
import { widget } from '../widget.ts';

const BLANK: DashboardState = {};

export const dashboard = widget({
  tag: 'porthole-dashboard',
  inputs: {
    dashboardId: (given: unknown) => String(given).trim(),
    state: object<DashboardState>,
    filters: list<QueryFilter>,
    heading: text,
    editable: flag,
    print: flag,
    initialData: object<DashboardData>,
  } satisfies InputsFor<DashboardProperties>,
  async load() {
    const { Dashboard } = await import('@porthole/react/workspace/src/dashboard/dashboard.tsx');
    return ({ dashboardId, heading, state = BLANK, ...props }, { emit, keep }) => {
      if (!dashboardId) throw new Error('dashboard-id is missing.');
      return (
        <Dashboard
          {...props}
          id={dashboardId}
          title={heading}
          state={state}
          onStateChange={(next) => {
            keep('state', next);
            emit('state-change')(next);
          }}
          onSelect={emit('select')}
          onSaved={emit('saved')}
          onReady={emit('ready')}
          onError={emit('error')}
        />
      );
    };
  },
});
