import { AdminError, createAdminClient } from '@cch/core/admin';

export const api = createAdminClient({ baseUrl: '', fetch: (url, init) => fetch(url, init) });

export function hasStatus(error: unknown, status: number): boolean {
  return error instanceof AdminError && error.status === status;
}
