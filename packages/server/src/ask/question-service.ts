import { ConnectorError } from '@porthole/connectors';
import type { AskRequest, AskResult, TokenUsage } from '@porthole/protocol';
import { QueryError } from '@porthole/query';
import type { Principal } from '../access/principal.ts';
import { withheldColumns } from '../datasets/withheld.ts';
import { ApiError } from '../http/api-error.ts';
import { toApiError } from '../http/error-response.ts';
import type { RateLimit } from '../limits/rate-limiter.ts';
import type { Services } from '../services.ts';
import type { SqlScope } from '../sql/resolve-tables.ts';
import { schemaFor, type Talk } from './choose-schema.ts';
import type { ModelSettings } from './model-options.ts';
import { complete } from './model.ts';
import { answeringRules, conversation, readReply } from './prompts.ts';

type Needs = Pick<Services, 'settings' | 'connectors' | 'rateLimiter' | 'sql' | 'chartData'>;
const QUESTION_RATE: RateLimit = { what: 'questions', perMinute: 20 };

function requireModel({ model }: Services['settings']): ModelSettings {
  if (model) return model;
  throw new ApiError(
    400,
    'model_not_configured',
    'No language model is configured. Set PORTHOLE_MODEL_PROVIDER (anthropic or openai), PORTHOLE_MODEL and PORTHOLE_MODEL_API_KEY, or the model option of createPorthole().',
  );
}

/** Whoever asked did not write the SQL, so a failure must show it. */
function withSql(error: unknown, sql: string): unknown {
  const known = toApiError(error);
  if (!known) return error;
  const { status, code, message, details, retryAfterSeconds } = known;
  return new ApiError(status, code, message, { details: { ...details, sql }, retryAfterSeconds });
}

/** Plain-language questions, answered through the same SQL path as any other. No row of a result goes to the model. */
export class QuestionService {
  readonly #services: Needs;

  constructor(services: Needs) {
    this.#services = services;
  }

  async ask(
    principal: Principal,
    request: AskRequest,
    signal: AbortSignal,
    { isRateLimited = true } = {},
  ): Promise<AskResult> {
    const { settings, sql, connectors, rateLimiter } = this.#services;
    const scope = await sql.scope(principal, request, { isForModel: true });
    const model = requireModel(settings);
    if (isRateLimited) await rateLimiter.take(QUESTION_RATE, principal);

    const usage: TokenUsage = { input_tokens: 0, cached_input_tokens: 0, output_tokens: 0 };
    const changing = `Today is ${new Date().toISOString().slice(0, 10)}. Times are in UTC.`;
    const talk: Talk = async (stable, messages) => {
      const answer = await complete(
        model,
        { stable, changing, messages },
        { signal, logger: settings.logger },
      );
      for (const key of Object.keys(usage) as (keyof TokenUsage)[]) usage[key] += answer.usage[key];
      return { text: answer.text, reply: readReply(answer.text) };
    };

    const tables = await sql.tables(scope);
    const { schema, version } = await schemaFor(this.#services, scope, tables, {
      request,
      talk,
      signal,
      tokens: model.schemaTokens,
    });
    const rules = answeringRules(connectors.require(scope.database.type, null).name, schema);
    const withheld = withheldColumns(tables.flatMap(({ dataset }) => dataset ?? []));
    const messages = conversation(request);
    for (let attempts = 1; ; attempts += 1) {
      const { text, reply } = await talk(rules, messages);
      const known = { schema_version: version, attempts, usage };
      if (!reply.sql && reply.clarification)
        return { kind: 'clarification', message: reply.clarification, ...known };
      if (!reply.sql && reply.unanswerable)
        return { kind: 'unanswerable', message: reply.unanswerable, ...known };

      const fault = reply.sql
        ? await this.#faultOf(scope, reply.sql, signal)
        : 'The reply was not one of the three JSON forms.';
      if (reply.sql && fault === undefined) {
        const result = await sql
          .run(scope, { sql: reply.sql, limit: request.limit }, signal)
          .catch((error: unknown) => {
            throw withSql(error, reply.sql as string);
          });
        return {
          kind: 'answer',
          message: reply.message ?? '',
          sql: reply.sql,
          ...result,
          ...known,
        };
      }
      if (attempts > model.repairs) {
        throw new ApiError(
          422,
          'no_valid_sql',
          `The model wrote no valid SQL in ${attempts} attempts. The last fault: ${fault}`,
          {
            details: { sql: reply.sql ?? undefined },
          },
        );
      }
      const said = [...withheld].reduce(
        (words, name) => words.replaceAll(name, '…'),
        String(fault),
      );
      messages.push(
        { role: 'assistant', content: text || '…' },
        {
          role: 'user',
          content: `That failed: ${said}\nCorrect it with the names in the schema, or say that the question is unanswerable.`,
        },
      );
    }
  }

  async #faultOf(scope: SqlScope, text: string, signal: AbortSignal): Promise<string | undefined> {
    try {
      await this.#services.sql.check(scope, text, signal);
      return undefined;
    } catch (error) {
      const isRepairable =
        error instanceof QueryError
          ? error.code !== 'row_rule_failed'
          : error instanceof ConnectorError && error.code === 'query_failed';
      if (isRepairable) return (error as Error).message.slice(0, 1000);
      throw error;
    }
  }
}
