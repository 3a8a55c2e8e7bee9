import type {
  Connection,
  ConnectionInput,
  ConnectionTest,
  ConnectionTestResult,
  ConnectorSummary,
  FormSchema,
  FormValues,
  ListResponse,
  ReadResponse,
} from '@porthole/protocol';
import type { RequestOptions, Transport } from '../transport/transport.ts';

export async function listConnectors(
  transport: Transport,
  signal?: AbortSignal,
): Promise<ConnectorSummary[]> {
  return (
    await transport.request<ListResponse<ConnectorSummary>>('GET', '/v1/connector', { signal })
  ).result;
}

export async function readConnection(
  transport: Transport,
  id: number,
  signal?: AbortSignal,
): Promise<Connection> {
  const path = `/v1/connection/${encodeURIComponent(id)}`;
  return (await transport.request<ReadResponse<Connection>>('GET', path, { signal })).result;
}

/** Creates a connection, or replaces the one that `id` names. */
export async function saveConnection(
  transport: Transport,
  id: number | undefined,
  body: ConnectionInput,
): Promise<Connection> {
  const answer = await (id === undefined
    ? transport.request<ReadResponse<Connection>>('POST', '/v1/connection', { body })
    : transport.request<ReadResponse<Connection>>('PUT', `/v1/connection/${id}`, { body }));
  return answer.result;
}

export async function testConnection(
  transport: Transport,
  body: ConnectionTest,
  signal?: AbortSignal,
): Promise<ConnectionTestResult> {
  const path = '/v1/connection/test';
  return (
    await transport.request<ReadResponse<ConnectionTestResult>>('POST', path, { body, signal })
  ).result;
}

/** Whose schema to ask for. A stored connection lends its type and its secrets. */
export interface SchemaTarget {
  type?: string | undefined;
  connectionId?: number | undefined;
}

interface SchemaRequest {
  signal?: AbortSignal | undefined;
  refresh?: boolean | undefined;
  field?: string | undefined;
  search?: string | undefined;
}

function schemaOptions(
  { type, connectionId }: SchemaTarget,
  { signal, refresh, field, search }: SchemaRequest,
): RequestOptions {
  return {
    signal,
    query: { type, connection_id: connectionId, refresh: refresh || undefined, field, search },
  };
}

export function loadConfigurationSchema(
  transport: Transport,
  target: SchemaTarget,
  values: FormValues,
  request: SchemaRequest,
): Promise<FormSchema> {
  return transport.request('POST', '/schema/configuration', {
    ...schemaOptions(target, request),
    body: values,
  });
}

export function loadRuntimeSchema(
  transport: Transport,
  target: SchemaTarget & { configuration?: FormValues | undefined },
  values: FormValues,
  request: SchemaRequest,
): Promise<FormSchema> {
  const { type, configuration, connectionId } = target;
  const body = { configuration, connection_id: connectionId, runtime_data: values };
  return transport.request('POST', '/schema/runtime', {
    ...schemaOptions({ type }, request),
    body,
  });
}
