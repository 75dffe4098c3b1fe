import { defineWords } from '../language/words.ts';

const GROUP_RULE_ZH = '只能填写一个分组，不能包含逗号。';

/** The schemas word their own rules in English. These stand in for them, by field. */
const RULES_ZH: Record<string, string> = {
  url: '请填写以 https:// 或 http:// 开头的完整地址，且不要在地址中包含密钥。',
  key: '密钥只能包含 ASCII 字符，且不含空格。请重新复制。',
  groupTag: GROUP_RULE_ZH,
  providerGroup: GROUP_RULE_ZH,
  costMultiplier: '请填写 0 到 1000 之间的数字。',
};

export const formWords = defineWords({
  en: {
    required: 'Fill this in.',
    number: 'Give a number.',
    wholeNumber: 'Give a whole number.',
    taken: 'This name is taken. Choose another.',
    atLeast: (minimum: number): string => `Give ${minimum} or more.`,
    atMost: (maximum: number): string => `Give ${maximum} or less.`,
    tooLong: (maximum: number): string => `Use at most ${maximum} characters.`,
    tooMany: (maximum: number): string => `Give at most ${maximum} entries.`,
    rule: (_field: string, english: string): string => english,
    patternHint: 'Type a name and press Enter',
  },
  zh: {
    required: '此项为必填。',
    number: '请填写数字。',
    wholeNumber: '请填写整数。',
    taken: '该名称已被使用，请换一个。',
    atLeast: (minimum) => `不能小于 ${minimum}。`,
    atMost: (maximum) => `不能大于 ${maximum}。`,
    tooLong: (maximum) => `最多 ${maximum} 个字符。`,
    tooMany: (maximum) => `最多 ${maximum} 项。`,
    rule: (field, english) => RULES_ZH[field] ?? `内容无效：${english}`,
    patternHint: '输入名称后按回车',
  },
});
