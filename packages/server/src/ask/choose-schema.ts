import { createHash } from 'node:crypto';
import type { AskRequest } from '@porthole/protocol';
import type { Principal } from '../access/principal.ts';
import { columnValues } from '../chart-data/column-values.ts';
import { badRequest } from '../http/api-error.ts';
import type { Services } from '../services.ts';
import type { SqlScope } from '../sql/resolve-tables.ts';
import type { VisibleTable } from '../sql/visible-tables.ts';
import type { Message } from './model.ts';
import { choosingRules, conversation, type Reply } from './prompts.ts';
import {
  CHARACTERS_PER_TOKEN,
  fitted,
  tableIndex,
  tableName,
  tableText,
  type ShownTable,
} from './schema-text.ts';

type Needs = Pick<Services, 'connectors' | 'chartData'>;
export type Talk = (stable: string, messages: Message[]) => Promise<{ text: string; reply: Reply }>;

const MAX_CHOSEN_TABLES = 20;
const SAMPLE_VALUES = 12;
const MAX_SAMPLED_COLUMNS = 30;

/** The whole schema if it fits. Otherwise the model first chooses tables from an index. */
export async function schemaFor(
  services: Needs,
  scope: SqlScope,
  tables: VisibleTable[],
  {
    request,
    talk,
    signal,
    tokens,
  }: { request: AskRequest; talk: Talk; signal: AbortSignal; tokens: number },
): Promise<{ schema: string; version: string }> {
  if (tables.length === 0) throw badRequest('The database has no table that you may query.');
  const { dialect } = services.connectors.require(scope.database.type, null);
  const whole = tables.map(({ table }) => tableText(table, dialect)).join('\n');
  let shown = tables;
  if (whole.length > tokens * CHARACTERS_PER_TOKEN) {
    const messages = conversation(request);
    const index = tableIndex(
      tables.map(({ table }) => table),
      dialect,
      messages.map(({ content }) => content).join(' '),
      tokens,
    );
    const { reply } = await talk(choosingRules(index), messages);
    const bare = (name: string): string => name.replace(/["`]/g, '').toLowerCase();
    shown = (reply.tables ?? [])
      .slice(0, MAX_CHOSEN_TABLES)
      .flatMap((name) =>
        tables.filter(({ table }) =>
          [bare(tableName(table, dialect)), bare(table.name)].includes(bare(name)),
        ),
      );
  }
  const sampled = await withSamples(services, scope.principal, [...new Set(shown)], signal);
  return {
    schema: fitted(
      sampled.map((table) => tableText(table, dialect)),
      tokens + 20,
    ),
    version: createHash('sha256').update(whole).digest('hex').slice(0, 16),
  };
}

/** Read as the asker, so that they hold only values which the asker may see. */
async function withSamples(
  services: Needs,
  principal: Principal,
  tables: VisibleTable[],
  signal: AbortSignal,
): Promise<ShownTable[]> {
  let room = MAX_SAMPLED_COLUMNS;
  const sample = async ({ table, dataset }: VisibleTable): Promise<ShownTable> => {
    const columns = (dataset?.columns ?? []).filter(
      ({ ai }) => ai === 'values' && (room -= 1) >= 0,
    );
    const samples = columns.map(async ({ column_name: column }) => {
      const { result } = await columnValues(
        services,
        principal,
        { id: dataset?.id as number, column, limit: SAMPLE_VALUES },
        signal,
      );
      return [column, result] as const;
    });
    return { ...table, samples: new Map(await Promise.all(samples)) };
  };
  return Promise.all(tables.map(sample));
}
