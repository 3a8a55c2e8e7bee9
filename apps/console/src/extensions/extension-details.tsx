import type { InstalledExtension } from '@porthole/protocol';
import type { ReactNode } from 'react';
import { CodeBlock } from '../embed/code-block.tsx';
import { contributionsOf, describeStorage } from './describe.ts';

export function ExtensionDetails({ extension }: { extension: InstalledExtension }): ReactNode {
  const { id, manifest, storage, changed_on } = extension;
  const facts: [string, string[]][] = [
    ...contributionsOf(extension),
    ['Stored data', [describeStorage(storage)]],
  ];
  if (changed_on) {
    const style = { dateStyle: 'medium', timeStyle: 'short' } as const;
    facts.push(['Updated', [new Date(changed_on).toLocaleString('en', style)]]);
  }
  return (
    <div className="extension-details">
      <dl>
        {facts.map(([kind, items]) => (
          <div key={kind}>
            <dt className="muted">{kind}</dt>
            {items.map((item, index) => (
              <dd key={index}>{item}</dd>
            ))}
          </div>
        ))}
      </dl>
      <CodeBlock title={`Manifest of ${id}`} hint="" code={JSON.stringify(manifest, null, 2)} />
    </div>
  );
}
