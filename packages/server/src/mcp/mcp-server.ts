import { randomUUID } from 'node:crypto';
import {
  ProtocolError,
  ProtocolErrorCode,
  Server,
  type Tool as ListedTool,
} from '@modelcontextprotocol/server';
import manifest from '../../package.json' with { type: 'json' };
import type { Principal } from '../access/principal.ts';
import { refusalTypeOf } from '../audit/audit-log.ts';
import { badRequest, forbidden } from '../http/api-error.ts';
import { explainToCaller } from '../http/error-response.ts';
import type { Services } from '../services.ts';
import { CHART_APP } from './chart-app.ts';
import { listResources, readResource, RESOURCE_TEMPLATES } from './resources.ts';
import { inputSchemaOf } from './tool-arguments.ts';
import type { Tool, ToolContext } from './tool.ts';
import { versionOf } from './toolbox.ts';

export interface McpCaller {
  principal: () => Principal | Promise<Principal>;
  origin: string;
  requestId?: string;
  /** Aborts when the HTTP client leaves. */
  signal?: AbortSignal;
}

const INSTRUCTIONS = `Porthole gives read-only access to the caller's own data, under their row rules.
Where a dataset's saved metric fits, use list_datasets, get_dataset_info and query_dataset. Otherwise use
list_databases, list_tables, get_schema and run_query. generate_chart shows a chart to the user.`;

function listed(tool: Tool): ListedTool {
  const { name, title, description, deprecation, writes = false, surface } = tool;
  const ui =
    surface === 'chart' ? { resourceUri: CHART_APP.uri } : surface && { visibility: ['app'] };
  return {
    name,
    title,
    description: deprecation ? `Deprecated: ${deprecation} ${description}` : description,
    inputSchema: inputSchemaOf(tool) as ListedTool['inputSchema'],
    annotations: {
      readOnlyHint: !writes,
      destructiveHint: name === 'update_chart',
      openWorldHint: false,
    },
    _meta: { 'porthole/version': versionOf(tool), ...(ui && { ui }) },
  };
}

/** It keeps nothing between requests, so any replica can answer any of them. */
export function createMcpServer(services: Services, caller: McpCaller): Server {
  const { toolbox, settings } = services;
  const server = new Server(
    { name: 'porthole', title: 'Porthole', version: manifest.version },
    {
      capabilities: { tools: {}, resources: {}, prompts: {}, logging: {} },
      instructions: INSTRUCTIONS,
    },
  );

  /** Works as the caller. A tool's own failures are results, and do not end up here. */
  async function answer<Result>(
    { method, signal: own }: { method: string; signal: AbortSignal },
    work: (context: ToolContext) => Result | Promise<Result>,
  ): Promise<Result> {
    const started = performance.now();
    const signal = caller.signal ? AbortSignal.any([own, caller.signal]) : own;
    let principal: Principal | undefined;
    try {
      await services.loadedExtensions.follow();
      principal = await caller.principal();
      return await work({ services, principal, origin: caller.origin, signal });
    } catch (error) {
      const request_id = caller.requestId ?? randomUUID();
      const { status, code, message } = explainToCaller(
        error,
        { logger: settings.logger, signal },
        { request_id },
      );
      const type = refusalTypeOf(status);
      const duration_ms = Math.round(performance.now() - started);
      if (type)
        services.audit.record(principal, {
          type,
          action: method,
          outcome: code,
          duration_ms,
          request_id,
        });
      const { InternalError, InvalidParams } = ProtocolErrorCode;
      throw new ProtocolError(status >= 500 ? InternalError : InvalidParams, message);
    }
  }

  server.setRequestHandler('tools/list', (_request, { mcpReq }) =>
    answer(mcpReq, async ({ principal }) => ({
      tools: (await toolbox.usableBy(services, principal)).map(listed),
    })),
  );
  server.setRequestHandler('tools/call', ({ params }, { mcpReq }) =>
    answer(mcpReq, async (context) => {
      const tool = toolbox.find(params.name);
      if (!tool) throw badRequest(`There is no tool "${params.name.slice(0, 100)}".`);
      const { data, isError } = await toolbox.call(tool, params.arguments, {
        ...context,
        requestId: caller.requestId,
      });
      const { preview, ...rest } = data;
      const texts =
        typeof preview === 'string' ? [JSON.stringify(rest), preview] : [JSON.stringify(data)];
      return {
        content: texts.map((text) => ({ type: 'text' as const, text })),
        structuredContent: data,
        isError,
      };
    }),
  );
  server.setRequestHandler('resources/list', (_request, { mcpReq }) =>
    answer(mcpReq, async ({ principal }) => ({
      resources: await listResources(services, principal),
    })),
  );
  server.setRequestHandler('resources/templates/list', () => ({
    resourceTemplates: RESOURCE_TEMPLATES,
  }));
  server.setRequestHandler('resources/read', ({ params }, { mcpReq }) =>
    answer(mcpReq, async ({ principal }) => ({
      contents: [await readResource(services, principal, params.uri)],
    })),
  );
  server.setRequestHandler('prompts/list', (_request, { mcpReq }) =>
    answer(mcpReq, async ({ principal }) => {
      const usable = await toolbox.promptsUsableBy(services, principal);
      return {
        prompts: usable.map(({ name, title, description, arguments: own }) => ({
          name,
          title,
          description,
          arguments: own,
        })),
      };
    }),
  );
  server.setRequestHandler('prompts/get', ({ params }, { mcpReq }) =>
    answer(mcpReq, async (context) => {
      const prompt = toolbox.prompts.get(params.name);
      if (!prompt) throw badRequest(`There is no prompt "${params.name.slice(0, 100)}".`);
      if (!(await toolbox.promptsUsableBy(services, context.principal)).includes(prompt))
        throw forbidden(`This prompt is for callers who may use ${prompt.needsTool}.`);
      const missing = prompt.arguments.find(
        ({ name, required }) => required && !params.arguments?.[name],
      );
      if (missing) throw badRequest(`The prompt needs the argument "${missing.name}".`);
      return {
        messages: [
          {
            role: 'user' as const,
            content: {
              type: 'text' as const,
              text: await prompt.text(params.arguments ?? {}, context),
            },
          },
        ],
      };
    }),
  );
  return server;
}
