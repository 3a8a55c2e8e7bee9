import { randomUUID } from 'node:crypto';
import { hasRole, requireRole } from '../access/permissions.ts';
import type { Principal } from '../access/principal.ts';
import { hasScope, requireScope } from '../access/scopes.ts';
import { ApiError, forbidden } from '../http/api-error.ts';
import { toApiError } from '../http/error-response.ts';
import type { Services } from '../services.ts';
import type { Prompt } from './prompts.ts';
import { withinBudget } from './size-guard.ts';
import { readArguments } from './tool-arguments.ts';
import { withOlderVersions, type Tool, type ToolContext, type ToolData } from './tool.ts';

/** Ids say what a call was about. Any other argument could hold a value. */
const AUDITED = ['database_id', 'dataset_id', 'identifier', 'dashboard_id', 'chart_id'];

export const versionOf = (tool: Tool): string => tool.version ?? '1.0.0';

/** The MCP tools, and what every call of one goes through. */
export class Toolbox {
  readonly #tools = new Map<string, Tool>();
  /** Calls since the start, by `name@version`. */
  readonly usage = new Map<string, number>();

  readonly prompts: Map<string, Prompt>;

  constructor(tools: Tool[], prompts: Prompt[]) {
    this.prompts = new Map(prompts.map((prompt) => [prompt.name, prompt]));
    for (const tool of tools) this.add(tool);
  }

  /** Gives a function that takes it away again. */
  add(tool: Tool): () => void {
    const all = withOlderVersions(tool);
    const taken = all.find(({ name }) => this.#tools.has(name));
    if (taken) throw new Error(`There is already a tool named "${taken.name}".`);
    for (const one of all) this.#tools.set(one.name, one);
    return () => all.forEach(({ name }) => this.#tools.delete(name));
  }

  addPrompt(prompt: Prompt): () => void {
    if (this.prompts.has(prompt.name))
      throw new Error(`There is already a prompt named "${prompt.name}".`);
    this.prompts.set(prompt.name, prompt);
    return () => void this.prompts.delete(prompt.name);
  }

  find(name: string): Tool | undefined {
    return this.#tools.get(name);
  }

  /** It asks no warehouse, so tools are listed even when none can be reached. */
  async usableBy({ sql }: Pick<Services, 'sql'>, principal: Principal): Promise<Tool[]> {
    const sendsSql = (await sql.databases(principal)).length > 0;
    return [...this.#tools.values()].filter(
      ({ scope = 'read', role, refusesGuests }) =>
        hasScope(principal, scope) &&
        (scope !== 'sql' || sendsSql) &&
        (!role ||
          hasRole(principal, role) ||
          (role === 'viewer' && principal.kind === 'guest' && !refusesGuests)),
    );
  }

  /** A failure is data too, so that the model can read it and try again. */
  async call(
    tool: Tool,
    given: ToolData | undefined,
    context: ToolContext & { requestId?: string | undefined },
  ): Promise<{ data: ToolData; isError: boolean }> {
    const { services, principal } = context;
    const started = performance.now();
    const key = `${tool.name}@${versionOf(tool)}`;
    this.usage.set(key, (this.usage.get(key) ?? 0) + 1);
    let input: ToolData = {};
    let outcome = 'ok';
    let data: ToolData;
    try {
      await this.#admit(tool, context);
      input = readArguments(tool, given);
      data = await this.#run(tool, input, context);
    } catch (error) {
      const known = toApiError(error);
      if (!known && !context.signal.aborted)
        services.settings.logger.error({ err: error, tool: tool.name }, 'Unexpected error');
      const { code, message } =
        known ??
        new ApiError(
          503,
          'internal',
          "Something went wrong on the server. The server's log has the cause.",
        );
      outcome = code;
      data = {
        success: false,
        error: message,
        error_type: code,
        ...(known?.details?.sql && { sql: known.details.sql }),
      };
    }
    services.metrics.toolCalls.observe(
      { tool: tool.name, version: versionOf(tool), outcome },
      (performance.now() - started) / 1000,
    );
    const ids = AUDITED.filter((name) => typeof input[name] === 'number').map((name) => [
      name,
      input[name],
    ]);
    services.audit.record(principal, {
      type: 'tool_call',
      action: key,
      subject: {
        ...(Object.fromEntries(ids) as object),
        ...(tool.scope === 'sql' && 'rows' in data && { tables: data.tables }),
      },
      outcome,
      duration_ms: Math.round(performance.now() - started),
      request_id: context.requestId ?? randomUUID(),
    });
    const told = tool.deprecation ? { ...data, deprecation: tool.deprecation } : data;
    // What only the chart app reads never reaches the model.
    const fitting =
      tool.surface === 'app'
        ? told
        : withinBudget(told, services.settings.mcp.maxResponseTokens, tool.narrowing);
    return { data: fitting, isError: outcome !== 'ok' };
  }

  async #admit(
    { scope = 'read', role, name, refusesGuests }: Tool,
    { services, principal }: ToolContext,
  ): Promise<void> {
    const limit = { what: 'tool calls', perMinute: services.settings.mcp.callsPerMinute };
    await services.rateLimiter.take(limit, JSON.stringify([principal.tenantId, principal.id]));
    requireScope(principal, scope);
    if (principal.kind === 'guest' && scope === 'sql')
      throw forbidden('A guest token cannot send SQL.');
    if (role && !(role === 'viewer' && principal.kind === 'guest' && !refusesGuests))
      requireRole(principal, role, `use ${name}`);
  }

  async #run(tool: Tool, input: ToolData, context: ToolContext): Promise<ToolData> {
    const { settings, keyring, resultCache, changes } = context.services;
    const seconds = settings.mcp.cacheSeconds;
    if (tool.writes || seconds === 0) return tool.run(input, context);
    const { force_refresh: force, ...asked } = input;
    // Any change to the metadata, such as to a row rule, leaves earlier entries behind.
    const key = keyring.hash([
      'tool',
      tool.name,
      asked,
      context.principal,
      context.origin,
      changes.stamp,
    ]);
    const { bytes } = await resultCache.get(
      key,
      { seconds, force: force === true, signal: context.signal },
      async (signal) => ({
        bytes: Buffer.from(JSON.stringify(await tool.run(input, { ...context, signal }))),
      }),
    );
    return JSON.parse(Buffer.from(bytes).toString()) as ToolData;
  }
}
