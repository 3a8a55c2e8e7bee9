import type { ChartDefinition } from '@porthole/react';

export type Embedded = { id: number } | { definition: ChartDefinition };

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

export function reactSnippet(apiUrl: string, chart: Embedded): string {
  const element =
    'id' in chart
      ? `<Chart id={${chart.id}} />`
      : `<Chart\n        definition={${toSource(chart.definition, '        ')}}\n      />`;
  return `'use client';

import { Chart, PortholeProvider } from '@porthole/react';
import '@porthole/react/styles.css';

const PORTHOLE = ${toSource(apiUrl)};

export function EmbeddedChart() {
  return (
    <PortholeProvider url={PORTHOLE} getToken={getToken}>
      ${element}
    </PortholeProvider>
  );
}

async function getToken(): Promise<string> {
  const response = await fetch('/api/porthole-token', {
    method: 'POST',
  });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()).token;
}
`;
}

/** The same code serves local mode, which asks for no password, and a server that does. */
export function backendSnippet(apiUrl: string, chart: Embedded): string {
  const resource =
    'id' in chart
      ? { type: 'chart', id: chart.id }
      : { type: 'dataset', id: chart.definition.datasetId };
  return `const PORTHOLE = ${toSource(apiUrl)};
let admin: Record<string, string> = {};

function post(path: string, body: unknown, headers = {}) {
  return fetch(\`\${PORTHOLE}/v1/security/\${path}\`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

export async function POST(): Promise<Response> {
  // Check here that your visitor may see this ${resource.type}.
  const grant = {
    user: { username: 'visitor' },
    resources: [${toSource(resource)}],
    rls: [],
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
  });
}
`;
}
