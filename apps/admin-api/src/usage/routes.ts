import { AdminError } from '@cch/core/admin';
import { findRequest, listRequests, readOverview } from '@cch/db';
import type { Dependencies } from '../dependencies.ts';
import type { Handlers } from '../handlers.ts';

const DEFAULT_DAYS = 14;

export function usageHandlers({ db }: Dependencies): Pick<Handlers, 'listRequests' | 'getRequest' | 'getOverview'> {
  return {
    listRequests: ({ scope, query }) => listRequests(db, scope, query),
    async getRequest({ scope, id }) {
      const request = await findRequest(db, scope, id);
      if (request) return request;
      throw new AdminError(404, `The ledger has no request ${id}. A row appears within two seconds of its reply.`);
    },
    getOverview: ({ scope, query }) =>
      readOverview(db, scope, { userId: query.userId, days: query.days ?? DEFAULT_DAYS, now: new Date() }),
  };
}
