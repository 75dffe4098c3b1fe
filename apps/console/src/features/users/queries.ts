import type { UserResource } from '@cch/core/admin';
import { api } from '../../api/client.ts';
import { type PagedList, usePagedList } from '../../api/paged-list.ts';
import type { RecordSource } from '../../ui/record-select.tsx';

export function useUsers(search: string | undefined): PagedList<UserResource> {
  return usePagedList('users', api.listUsers, { search });
}

export const userSource: RecordSource<UserResource> = {
  subject: 'users',
  list: api.listUsers,
  get: api.getUser,
  label: (user) => user.name,
};
