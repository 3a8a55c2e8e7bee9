import type { GuestResource } from '@porthole/protocol';
import type { ChartDefinition } from '@porthole/react';

export type Embedded =
  | { type: 'chart' | 'dashboard'; id: number }
  | { type: 'chart'; definition: ChartDefinition };

/** What a guest token must open for it to be drawn. */
export function resourceOf(embedded: Embedded): GuestResource {
  return 'id' in embedded
    ? { type: embedded.type, id: embedded.id }
    : { type: 'dataset', id: embedded.definition.datasetId };
}

const LINE_WIDTH = 56;

/** Writes JSON data the way a person would write it in JavaScript. */
export function toSource(value: unknown, indent = ''): string {
  if (typeof value === 'string') {
    return /^[\w .:/-]*$/.test(value) ? `'${value}'` : JSON.stringify(value);
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);

  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((item) => toSource(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(
          ([key, item]) =>
            `${/^[a-z]\w*$/i.test(key) ? key : `[${toSource(key)}]`}: ${toSource(item, inner)}`,
        );
  const oneLine = Array.isArray(value) ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (indent.length + oneLine.length <= LINE_WIDTH) return oneLine;
  const lines = parts.map((part) => `${inner}${part},\n`).join('');
  return `${oneLine.at(0)}\n${lines}${indent}${oneLine.at(-1)}`;
}

export function reactSnippet(apiUrl: string, embedded: Embedded): string {
  const widget = embedded.type === 'chart' ? 'Chart' : 'Dashboard';
  const element =
    'id' in embedded
      ? `<${widget} id={${embedded.id}} />`
      : `<Chart\n        definition={${toSource(embedded.definition, '        ')}}\n      />`;
  return `'use client';

import { ${widget}, PortholeProvider } from '@porthole/react';
import '@porthole/react/styles.css';

const PORTHOLE = ${toSource(apiUrl)};

export function Embedded${widget}() {
  return (
    <PortholeProvider url={PORTHOLE} tokenUrl="/api/porthole-token">
      ${element}
    </PortholeProvider>
  );
}
`;
}

/** The same code serves local mode, which asks for no password, and a server that does. */
export function backendSnippet(apiUrl: string, embedded: Embedded, tenant?: string): string {
  const resource = resourceOf(embedded);
  const asTenant = tenant
    ? `\n    // Take this from your visitor's session.\n    tenant_id: ${toSource(tenant)},`
    : '';
  return `const PORTHOLE = ${toSource(apiUrl)};
let admin: Record<string, string> = {};

function post(path: string, body: unknown, headers = {}) {
  return fetch(\`\${PORTHOLE}/v1/security/\${path}\`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

export async function GET(): Promise<Response> {
  // Check here that your visitor may see this ${resource.type}.
  const grant = {
    user: { username: 'visitor' },
    resources: [${toSource(resource)}],
    rls: [],${asTenant}
  };
  let answer = await post('guest_token', grant, admin);
  if (answer.status === 401) {
    const password = process.env.PORTHOLE_ADMIN_PASSWORD;
    answer = await post('login', { password });
    if (answer.ok) {
      const { access_token } = await answer.json();
      admin = { Authorization: \`Bearer \${access_token}\` };
      answer = await post('guest_token', grant, admin);
    }
  }
  return Response.json(await answer.json(), {
    status: answer.status,
    headers: { 'Cache-Control': 'no-store' },
  });
}
`;
}
