import type { StepLabel } from '@cch/core/setup';
import { defineWords } from '../../language/words.ts';

type StepWords = Record<StepLabel, (path: string) => string>;

const stepsEn: StepWords = {
  'set-variables': () => 'Paste this in a terminal',
  'merge-settings': (path) => `Merge this into ${path}`,
  'prepend-settings': (path) => `Put this at the top of ${path}, in place of any lines that set the same`,
  'install-package': () => 'Install the package',
  'save-file': (path) => `Save this as ${path}`,
  run: () => 'Run this in the same terminal',
  'cursor-key': () => 'In Cursor’s Settings, under Models, paste this as the OpenAI API key',
  'cursor-base-url': () =>
    'Override the base URL with this. Cursor calls from its own servers, so it must be public HTTPS',
  'cursor-model': () => 'Add this model',
};

export const setupWords = defineWords({
  en: {
    shownOnce: 'Copy this key now. The hub keeps only its hash, so it is never shown again.',
    client: 'Client',
    shell: 'Shell',
    posix: 'macOS, Linux',
    model: 'Model',
    needsModel: 'Type the name of a model to see the set-up.',
    notServed: 'not served',
    whyNotServed: (client: string, api: string): string =>
      `${client} speaks the ${api} API, and none of this key’s providers does. Add a provider of that type, and the same key will work.`,
    steps: stepsEn,
  },
  zh: {
    shownOnce: '请立即复制此密钥。Hub 只保存它的哈希值，之后无法再次显示。',
    client: '客户端',
    shell: '终端',
    posix: 'macOS、Linux',
    model: '模型',
    needsModel: '输入模型名称后即可查看配置。',
    notServed: '不可用',
    whyNotServed: (client, api) =>
      `${client} 使用 ${api} API，而此密钥的供应商都不支持它。添加一个该类型的供应商后，同一个密钥即可使用。`,
    steps: {
      'set-variables': () => '粘贴到终端',
      'merge-settings': (path) => `合并到 ${path}`,
      'prepend-settings': (path) => `放到 ${path} 的开头，并删除原有的同名设置`,
      'install-package': () => '安装依赖包',
      'save-file': (path) => `保存为 ${path}`,
      run: () => '在同一个终端中运行',
      'cursor-key': () => '在 Cursor 的 Settings → Models 中，粘贴为 OpenAI API Key',
      'cursor-base-url': () => '用它覆盖 Base URL。Cursor 从自己的服务器发起请求，因此必须是公网 HTTPS 地址',
      'cursor-model': () => '添加此模型',
    },
  },
});
