import { ConnectionForm, type Connection } from '@porthole/react/forms';
import { useState, type ReactNode } from 'react';

export default function Warehouse(): ReactNode {
  const [saved, setSaved] = useState<Connection>();
  return (
    <div className="panel">
      {saved ? (
        <p role="status">
          <strong>{saved.name}</strong> is connected. <a href="/warehouse">Connect another</a>
        </p>
      ) : (
        <ConnectionForm onSaved={setSaved} />
      )}
    </div>
  );
}
