// A server gives extensions its own copy of this module, and of zod.
export { ConnectorError, defineConnector, dynamicField } from '@porthole/connectors';
export type { Connector, Session } from '@porthole/connectors';
export { standardDialect } from '@porthole/query';
export type { Dialect, Frame, Statement } from '@porthole/query';
export { z } from 'zod';
export type { Disposable, User } from './common.ts';
export type { Call, Data, McpPrompt, McpTool, Route, ServerContext } from './server/api.ts';
export { RequestError } from './server/request-error.ts';
