import { expect, test } from 'vitest';
import { search } from './search.ts';

const items = [
  { names: ['Active sessions', '活跃会话'], otherWords: ['Usage', '用量'] },
  { names: ['Users', '用户'], otherWords: ['People and access', '人员与权限'] },
  { names: ['My access', '我的访问'], otherWords: ['Usage', '用量'] },
  { names: ['Set-up guide', '设置向导'], otherWords: ['Hub', '系统'] },
];

test.each([
  ['  ', ['Active sessions', 'Users', 'My access', 'Set-up guide']],
  ['se', ['Set-up guide', 'Active sessions', 'Users']],
  ['access', ['My access', 'Users']],
  ['ＳＥＴＵＰ', ['Set-up guide']],
  ['guide set', ['Set-up guide']],
  ['会话', ['Active sessions']],
  ['.*', []],
])('%j finds %j', (query, found) => {
  expect(search(items, query).map(({ names }) => names[0])).toEqual(found);
});
