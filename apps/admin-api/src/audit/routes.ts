import { listAudit } from '@cch/db';
import type { Dependencies } from '../dependencies.ts';
import type { Handlers } from '../handlers.ts';

export function auditHandlers({ db }: Dependencies): Pick<Handlers, 'listAudit'> {
  return { listAudit: ({ scope, query }) => listAudit(db, scope, query) };
}
