import { defineWords } from '../../language/words.ts';

export const userWords = defineWords({
  en: {
    description: 'The people and services that hold keys. Spend is counted for each.',
    add: 'Add user',
    role: 'Role',
    roleHints: {
      user: 'Their keys open the console read-only, on their own usage.',
      admin: 'Any of their keys can change everything in the hub.',
    },
    consequence: 'All their keys stop working at once. Their past requests stay in the ledger.',
    empty: 'No users yet',
    emptyHint: 'Add a user for each person or service, then give them a key.',
  },
  zh: {
    description: '持有密钥的人员和服务，费用按用户分别统计。',
    add: '添加用户',
    role: '角色',
    roleHints: {
      user: '其密钥可登录控制台，只读查看自己的用量。',
      admin: '其任一密钥都可以修改 Hub 的全部设置。',
    },
    consequence: '该用户的所有密钥会立即失效，历史请求仍保留在账本中。',
    empty: '还没有用户',
    emptyHint: '为每个人或服务添加一个用户，再为其创建密钥。',
  },
});

export const accessWords = defineWords({
  en: {
    access: 'Access',
    fold: 'Provider group and models',
    group: 'Provider group',
    groupHint: "Reaches only providers of this group. A key's own group wins over its user's.",
    allowed: 'Allowed models',
    allowedHint: 'Names, or patterns such as claude-*. With none, any model is allowed.',
    blocked: 'Blocked models',
    blockedHint: 'These are refused even if they are allowed above.',
    unrestricted: 'No rules',
    inGroup: (group: string): string => `Group ${group}`,
    only: (models: string): string => `Only ${models}`,
    except: (models: string): string => `Not ${models}`,
  },
  zh: {
    access: '访问范围',
    fold: '供应商分组与模型',
    group: '供应商分组',
    groupHint: '只能使用该分组的供应商。密钥自己的分组优先于用户的分组。',
    allowed: '允许的模型',
    allowedHint: '填写名称或通配符，如 claude-*。留空表示允许所有模型。',
    blocked: '禁止的模型',
    blockedHint: '即使在上面被允许，这些模型也会被拒绝。',
    unrestricted: '无规则',
    inGroup: (group) => `分组 ${group}`,
    only: (models) => `仅限 ${models}`,
    except: (models) => `禁止 ${models}`,
  },
});
