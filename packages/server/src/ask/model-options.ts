import { z } from 'zod';

/** The language model that answers questions. */
export interface ModelOptions {
  /** `anthropic` needs the package `@anthropic-ai/sdk`. `openai`, for any compatible endpoint, needs `openai`. */
  provider: 'anthropic' | 'openai';
  /** The provider's name for the model. */
  name: string;
  apiKey?: string;
  baseUrl?: string;
  /** The most tokens to spend on the schema. Default 20,000. */
  schemaTokens?: number;
  /** How often faulty SQL goes back to the model. Default 2. */
  repairs?: number;
}

export const modelOptionsSchema = z
  .strictObject({
    provider: z.enum(['anthropic', 'openai']),
    name: z.string().min(1),
    apiKey: z.string().trim().min(1).optional(),
    baseUrl: z.url({ protocol: /^https?$/ }).optional(),
    schemaTokens: z.int().min(200).default(20_000),
    repairs: z.int().min(0).max(5).default(2),
  })
  .refine(({ apiKey, baseUrl }) => apiKey ?? baseUrl, {
    path: ['apiKey'],
    message: 'is needed, unless a base URL is set',
  });

export type ModelSettings = z.output<typeof modelOptionsSchema>;
