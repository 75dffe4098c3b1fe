import type { ClientName } from '@cch/core/config';
import { defineWords } from '../../language/words.ts';

/** The makers' own names, which are the same in every language. */
const CLIENT_NAMES: Record<string, string> = {
  'claude-code': 'Claude Code',
  codex: 'Codex',
  'gemini-cli': 'Gemini CLI',
  opencode: 'opencode',
  cursor: 'Cursor',
  'anthropic-sdk': 'Anthropic SDK',
  'openai-sdk': 'OpenAI SDK',
  'google-sdk': 'Google Gen AI SDK',
  curl: 'curl',
} satisfies Record<Exclude<ClientName, 'other'>, string>;

export const clientWords = defineWords({
  en: {
    description: 'Who ran which version of which client in the last 30 days.',
    ownDescription: 'The clients that you ran in the last 30 days.',
    clientName: (client: string): string => CLIENT_NAMES[client] ?? 'Other client',
    user: 'User and client',
    version: 'Version',
    minimum: 'Minimum',
    lastSeen: 'Last seen',
    outdated: 'Outdated',
    outdatedOnly: 'Only outdated',
    minimums: 'Minimum versions',
    minimumsHint: 'An older client is refused, and told how to upgrade.',
    anyVersion: 'Any version',
    empty: 'No client versions yet',
    emptyHint: 'A client appears here after its first request, if it names its version.',
  },
  zh: {
    description: '最近 30 天内，各用户使用的客户端及其版本。',
    ownDescription: '最近 30 天内你使用过的客户端。',
    clientName: (client) => CLIENT_NAMES[client] ?? '其他客户端',
    user: '用户与客户端',
    version: '版本',
    minimum: '最低版本',
    lastSeen: '最近使用',
    outdated: '版本过低',
    outdatedOnly: '只看版本过低的',
    minimums: '最低版本',
    minimumsHint: '低于此版本的客户端会被拒绝，并收到升级提示。',
    anyVersion: '不限版本',
    empty: '还没有客户端版本记录',
    emptyHint: '客户端发出第一个请求并报告版本后，就会显示在这里。',
  },
});
