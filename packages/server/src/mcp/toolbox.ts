import { randomUUID } from 'node:crypto';
import type { Principal } from '../access/principal.ts';
import { explainToCaller } from '../http/error-response.ts';
import type { Services } from '../services.ts';
import type { Prompt } from './prompts.ts';
import { withinBudget } from './size-guard.ts';
import { isAllowed, requireAllowed } from './tool-access.ts';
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
      (tool) => isAllowed(tool, principal) && (tool.scope !== 'sql' || sendsSql),
    );
  }

  async promptsUsableBy(services: Pick<Services, 'sql'>, principal: Principal): Promise<Prompt[]> {
    const tools = (await this.usableBy(services, principal)).map(({ name }) => name);
    return [...this.prompts.values()].filter(
      ({ needsTool }) => !needsTool || tools.includes(needsTool),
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
      const limit = { what: 'tool calls', perMinute: services.settings.mcp.callsPerMinute };
      await services.rateLimiter.take(limit, principal);
      requireAllowed(tool, principal);
      input = readArguments(tool, given);
      data = await this.#run(tool, input, context);
    } catch (error) {
      const { code, message, details } = explainToCaller(
        error,
        { logger: services.settings.logger, signal: context.signal },
        { request_id: context.requestId, tool: tool.name },
      );
      outcome = code;
      data = {
        success: false,
        error: message,
        error_type: code,
        ...(details?.sql && { sql: details.sql }),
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
    // The chart app needs every row to draw a chart.
    const fitting =
      tool.surface === 'app'
        ? told
        : withinBudget(told, services.settings.mcp.maxResponseTokens, tool.narrowing);
    return { data: fitting, isError: outcome !== 'ok' };
  }

  async #run(tool: Tool, input: ToolData, context: ToolContext): Promise<ToolData> {
    const { settings, keyring, resultCache, changes } = context.services;
    const seconds = settings.mcp.cacheSeconds;
    if (tool.writes || tool.isLive || seconds === 0) return tool.run(input, context);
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
