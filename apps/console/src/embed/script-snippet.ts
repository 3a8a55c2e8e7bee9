import type { Embedded } from './snippets.ts';

/** Between single quotes, so that JSON stays readable. */
function attribute(text: string): string {
  return `'${text.replaceAll('&', '&amp;').replaceAll("'", '&#39;').replaceAll('<', '&lt;')}'`;
}

export function scriptSnippet(apiUrl: string, embedded: Embedded): string {
  const subject =
    'id' in embedded
      ? `${embedded.type}-id="${embedded.id}"`
      : `definition=${attribute(JSON.stringify(embedded.definition))}`;
  return `<!-- Serve the dist folder of @porthole/elements at /porthole. -->
<script type="module" src="/porthole/porthole.js"></script>

<porthole-${embedded.type}
  url="${apiUrl}"
  token-url="/api/porthole-token"
  ${subject}
></porthole-${embedded.type}>
`;
}
