import { z } from 'zod';

export const dialectNameSchema = z.enum(['claude', 'chat', 'responses', 'gemini']);
export type DialectName = z.infer<typeof dialectNameSchema>;

export const providerTypeSchema = z.enum(['claude', 'claude-auth', 'openai-compatible', 'codex', 'gemini']);
export type ProviderType = z.infer<typeof providerTypeSchema>;

export interface ProviderTraits {
  dialect: DialectName;
  /** How its URLs are laid out. */
  endpointShape: 'anthropic' | 'openai' | 'google';
  /** Where its credential goes. */
  credentialHeader: 'x-api-key' | 'x-goog-api-key' | 'authorization';
}

export const PROVIDER_TYPES: Record<ProviderType, ProviderTraits> = {
  claude: { dialect: 'claude', endpointShape: 'anthropic', credentialHeader: 'x-api-key' },
  'claude-auth': { dialect: 'claude', endpointShape: 'anthropic', credentialHeader: 'authorization' },
  'openai-compatible': { dialect: 'chat', endpointShape: 'openai', credentialHeader: 'authorization' },
  codex: { dialect: 'responses', endpointShape: 'openai', credentialHeader: 'authorization' },
  gemini: { dialect: 'gemini', endpointShape: 'google', credentialHeader: 'x-goog-api-key' },
};
