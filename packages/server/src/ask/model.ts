import type { Anthropic } from '@anthropic-ai/sdk';
import { loadDriver } from '@porthole/connectors';
import type { TokenUsage } from '@porthole/protocol';
import type { OpenAI } from 'openai';
import { ApiError } from '../http/api-error.ts';
import type { Logger } from '../logger.ts';
import type { ModelSettings } from './model-options.ts';

export interface Message {
  role: 'user' | 'assistant';
  content: string;
}

export interface Prompt {
  /** The same from question to question, so that the provider can cache it. */
  stable: string;
  /** What changes, such as today's date. */
  changing: string;
  messages: Message[];
}

interface Completion {
  text: string;
  usage: TokenUsage;
}

const MAX_OUTPUT_TOKENS = 8192;
// Whatever is left unset, the clients take from the environment.
const CLIENT = { timeout: 120_000, maxRetries: 1, logLevel: 'off' } as const;

async function askAnthropic(
  { name, apiKey = 'none', baseUrl }: ModelSettings,
  prompt: Prompt,
  signal: AbortSignal,
): Promise<Completion> {
  const sdk = await loadDriver<{ Anthropic: typeof Anthropic }>('@anthropic-ai/sdk', {
    driver: () => import(/* webpackIgnore: true */ /* turbopackIgnore: true */ '@anthropic-ai/sdk'),
  });
  const client = new sdk.Anthropic({
    ...CLIENT,
    apiKey,
    authToken: null,
    baseURL: baseUrl?.replace(/\/v1\/?$/, '') ?? 'https://api.anthropic.com',
  });
  const system: Anthropic.TextBlockParam[] = [
    { type: 'text', text: prompt.stable, cache_control: { type: 'ephemeral' } },
    { type: 'text', text: prompt.changing },
  ];
  const { content, usage } = await client.messages.create(
    { model: name, max_tokens: MAX_OUTPUT_TOKENS, system, messages: prompt.messages },
    { signal },
  );
  const cached = usage.cache_read_input_tokens ?? 0;
  return {
    text: content.map((block) => (block.type === 'text' ? block.text : '')).join(''),
    usage: {
      input_tokens: usage.input_tokens + cached + (usage.cache_creation_input_tokens ?? 0),
      cached_input_tokens: cached,
      output_tokens: usage.output_tokens,
    },
  };
}

/** These endpoints cache a repeated prefix by themselves. */
async function askOpenAi(
  { name, apiKey = 'none', baseUrl }: ModelSettings,
  prompt: Prompt,
  signal: AbortSignal,
): Promise<Completion> {
  const sdk = await loadDriver<{ OpenAI: typeof OpenAI }>('openai', {
    driver: () => import(/* webpackIgnore: true */ /* turbopackIgnore: true */ 'openai'),
  });
  const client = new sdk.OpenAI({
    ...CLIENT,
    apiKey,
    organization: null,
    project: null,
    baseURL: baseUrl ?? 'https://api.openai.com/v1',
  });
  const messages = [
    { role: 'system' as const, content: `${prompt.stable}\n\n${prompt.changing}` },
    ...prompt.messages,
  ];
  const { choices, usage } = await client.chat.completions.create(
    { model: name, messages },
    { signal },
  );
  return {
    text: choices[0]?.message.content ?? '',
    usage: {
      input_tokens: usage?.prompt_tokens ?? 0,
      cached_input_tokens: usage?.prompt_tokens_details?.cached_tokens ?? 0,
      output_tokens: usage?.completion_tokens ?? 0,
    },
  };
}

/** A provider's own words may quote the key, so only the status is passed on. */
export async function complete(
  model: ModelSettings,
  prompt: Prompt,
  { signal, logger }: { signal: AbortSignal; logger: Logger },
): Promise<Completion> {
  try {
    return await (model.provider === 'anthropic' ? askAnthropic : askOpenAi)(model, prompt, signal);
  } catch (error) {
    signal.throwIfAborted();
    const { status, code, message } = error as { status?: number; code?: string; message: string };
    if (code === 'driver_missing') throw error;
    logger.warn(
      { status, reason: message.replaceAll(model.apiKey ?? '\0', 'XXXXXXXXXX') },
      'The model failed',
    );
    const reasons: Record<number, string> = {
      401: 'refused the API key',
      403: 'refused the API key',
      404: `has no model "${model.name}"`,
      429: 'is limiting our requests',
    };
    const reason =
      status === undefined
        ? 'could not be reached, or gave no readable answer'
        : (reasons[status] ?? `answered with status ${status}`);
    throw new ApiError(502, 'model_failed', `The model's provider ${reason}.`);
  }
}
