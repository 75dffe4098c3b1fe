import type { AuditEntry, Page } from '@cch/core/admin';
import type { Database } from '../database.ts';
import { type PageQuery, readPage } from '../paging.ts';
import { inScope, type Scope } from '../scope.ts';

export function listAudit(db: Database, scope: Scope, query: PageQuery): Promise<Page<AuditEntry>> {
  const entries = db.selectFrom('auditEntries').selectAll().where(inScope(scope));
  return readPage(entries, 'auditEntries', query, (entry) => ({ ...entry, createdAt: entry.createdAt.toISOString() }));
}
