export interface Account {
  /** The name that signs in: the first label of the host. */
  name: string;
  origin: string;
}

const LABELS = /^[a-z0-9_]+([.-][a-z0-9_]+)*$/;
const DOMAIN = /\.snowflakecomputing\.(com|cn)$/;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function toUrl(text: string): URL | undefined {
  const url = URL.parse(text.includes('://') ? text : `https://${text}`);
  return url && /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** Snowsight's paths start with `/organisation/account` or `/region/locator`. */
function fromSnowsight(path: string): string {
  const [, first, second] = path.toLowerCase().split('/');
  if (!first || !second) return '';
  return first.includes('-') ? `${second}.${first}` : `${first}-${second}`;
}

function fromIdentifier(text: string): string {
  const [first, second, ...rest] = text.split('.');
  if (second === undefined || second === 'privatelink') return text;
  // Every region has a hyphen, so this is SQL's `organisation.account`, or some other site.
  if (!second.includes('-')) return rest.length === 0 ? `${first}-${second}` : '';
  return text;
}

/** Reads an account in any form that Snowflake shows it in. */
export function readAccount(text: string): Account | undefined {
  const url = toUrl(text.trim().replace(/^["']|["']$/g, ''));
  if (!url || url.port) return undefined;
  const { hostname } = url;
  let labels: string;
  if (DOMAIN.test(hostname)) labels = hostname.replace(DOMAIN, '');
  else if (hostname === 'app.snowflake.com') labels = fromSnowsight(url.pathname);
  else labels = text.includes('/') ? '' : fromIdentifier(hostname);
  if (!LABELS.test(labels)) return undefined;

  const inChina = hostname.endsWith('.cn') || labels.includes('.cn-');
  // The oldest region has no label, and certificates do not cover underscores.
  const host = labels.replace(/\.us-west-2(\.aws)?$/, '').replaceAll('_', '-');
  return {
    name: labels.replace(/\..*/, ''),
    origin: `https://${host}.snowflakecomputing.${inChina ? 'cn' : 'com'}`,
  };
}

/**
 * The origin of an access URL: Snowflake's own, or loopback. The driver trusts what a server
 * answers, and a malformed answer can end the process, so no other server is accepted.
 */
export function readAccessUrl(text: string): string | undefined {
  const url = toUrl(text.trim());
  if (!url) return undefined;
  const isSnowflake = url.protocol === 'https:' && DOMAIN.test(url.hostname);
  return isSnowflake || LOOPBACK.test(url.hostname) ? url.origin : undefined;
}
