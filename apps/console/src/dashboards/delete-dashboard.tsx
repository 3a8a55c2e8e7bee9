import type { SavedDashboard } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { request } from '../api/request.ts';
import { DeleteButton } from '../ui/delete-button.tsx';

interface DeleteDashboardProps {
  dashboard: SavedDashboard;
  onDeleted: () => void;
}

export function DeleteDashboard({ dashboard, onDeleted }: DeleteDashboardProps): ReactNode {
  if (!dashboard.can_edit) return null;
  return (
    <DeleteButton
      name={dashboard.dashboard_title}
      consequence="Its charts are kept. Pages that embed it will show an error in its place."
      onDelete={() => request(`/v1/dashboard/${dashboard.id}`, 'DELETE').then(onDeleted)}
    />
  );
}
