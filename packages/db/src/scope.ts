import { type Expression, type SqlBool, sql } from 'kysely';

/** Which rows a caller may see and change. Every query for the admin API takes one. */
export type Scope = { kind: 'all' } | { kind: 'user'; userId: string };

/** `ownerColumn` names a row's user. Rows that have no owner are outside every scope but `all`. */
export function inScope(scope: Scope, ownerColumn?: string): Expression<SqlBool> {
  if (scope.kind === 'all') return sql.lit(true);
  return ownerColumn ? sql<SqlBool>`${sql.ref(ownerColumn)} = ${scope.userId}` : sql.lit(false);
}
