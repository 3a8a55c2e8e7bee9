import { z } from 'zod';
import manifest from '../../../package.json' with { type: 'json' };
import { hasRole, isOperatorAdmin } from '../../access/permissions.ts';
import { defineTool, type Tool } from '../tool.ts';
import { versionOf } from '../toolbox.ts';
import { chartTools } from './chart-tools.ts';
import { dashboardTools } from './dashboard-tools.ts';
import { datasetTools } from './dataset-tools.ts';
import { sqlTools } from './sql-tools.ts';

const ONE = { page: 0, page_size: 1 };

export const builtInTools: Tool[] = [
  defineTool({
    name: 'health_check',
    title: 'Check health',
    description: 'Says whether the server and its metadata store answer. It asks no warehouse.',
    input: z.object({}),
    isLive: true,
    async run(_input, { services }) {
      await services.db.selectFrom('markers').select('name').limit(1).execute();
      return { status: 'healthy', version: manifest.version };
    },
  }),
  defineTool({
    name: 'get_instance_info',
    title: 'Describe this server',
    description:
      "Gives the server's version and capabilities, who the caller is, and how many objects they may read.",
    input: z.object({}),
    isLive: true,
    async run(_input, { services, principal }) {
      const { datasets, charts, dashboards, toolbox, settings } = services;
      const tools = await toolbox.usableBy(services, principal);
      const lists =
        hasRole(principal, 'viewer') || principal.guest
          ? Object.entries({ datasets, charts, dashboards })
          : [];
      const counts = await Promise.all(
        lists.map(
          async ([name, service]) => [name, (await service.list(principal, ONE)).count] as const,
        ),
      );
      const can = (name: string): boolean => tools.some((tool) => tool.name === name);
      return {
        name: 'Porthole',
        version: manifest.version,
        user: { id: principal.id, tenant_id: principal.tenantId, roles: principal.roles },
        counts: Object.fromEntries(counts),
        capabilities: {
          sql: can('run_query'),
          natural_language: can('run_query') && settings.model !== undefined,
          saving: can('update_chart'),
          response_cache: settings.mcp.cacheSeconds > 0,
          max_response_tokens: settings.mcp.maxResponseTokens,
        },
        tool_versions: Object.fromEntries(tools.map((tool) => [tool.name, versionOf(tool)])),
        ...(isOperatorAdmin(principal) && { tool_calls: Object.fromEntries(toolbox.usage) }),
      };
    },
  }),
  ...sqlTools,
  ...datasetTools,
  ...chartTools,
  ...dashboardTools,
];
