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
    noProvider:
      'This key reaches no provider yet. Add or enable one in its provider group, and the same key will work.',
    sideQuestions: (model: string): string =>
      `Gemini CLI also asks gemini-* models its own side questions. Unless a provider serves those, edit this model’s provider and, under Models, redirect gemini-* to ${model}.`,
    steps: stepsEn,
  },
  zh: {
    shownOnce: '请立即复制此密钥。Hub 只保存它的哈希值，之后无法再次显示。',
    client: '客户端',
    shell: '终端',
    posix: 'macOS、Linux',
    model: '模型',
    needsModel: '输入模型名称后即可查看配置。',
    noProvider: '此密钥还没有可用的供应商。在它的供应商分组中添加或启用一个后，同一个密钥即可使用。',
    sideQuestions: (model) =>
      `Gemini CLI 还会向 gemini-* 模型发送辅助请求。如果没有供应商支持这些模型，请编辑此模型的供应商，在“模型”中把 gemini-* 重定向到 ${model}。`,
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
