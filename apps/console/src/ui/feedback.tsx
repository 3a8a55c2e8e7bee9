import type { ReactNode } from 'react';
import { ApiError } from '../api/request.ts';
import { Icon } from './icon.tsx';

export function Loading({ children = 'Loading…' }: { children?: string }): ReactNode {
  return (
    <p className="loading" role="status">
      <span className="spinner" />
      {children}
    </p>
  );
}

export function Failure({ error, onRetry }: { error: Error; onRetry?: () => void }): ReactNode {
  const users = error instanceof ApiError ? error.details?.used_by : undefined;
  return (
    <div className="failure" role="alert">
      <Icon name="alert" />
      <div>
        {error.message}
        {users && (
          <ul>
            {users.map(({ type, id, name }) => (
              <li key={`${type} ${id}`}>
                {name} ({type})
              </li>
            ))}
          </ul>
        )}
      </div>
      {onRetry && (
        <button type="button" className="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}
