import type { Limits, LimitsInput } from '@cch/core/admin';
import { LIMIT_FIELDS, type LimitField, type SubjectKind } from '@cch/core/config';
import { toDollars, toNanos } from '@cch/core/money';
import { type AliasedRawBuilder, sql } from 'kysely';
import type { Database } from '../database.ts';

/** Amounts by "metric/window". */
export type StoredLimits = Record<string, string> | null;

const FIELDS = Object.keys(LIMIT_FIELDS) as LimitField[];

/** Selects the limits of each row of a table. */
export function limitsOf(table: string): AliasedRawBuilder<StoredLimits, 'limits'> {
  return sql<StoredLimits>`(
    select jsonb_object_agg(metric || '/' || "window", amount::text) from limits where subject_id = ${sql.ref(`${table}.id`)}
  )`.as('limits');
}

export function toLimitFields(stored: StoredLimits): Limits {
  const entries = FIELDS.map((field) => {
    const { metric, window } = LIMIT_FIELDS[field];
    const amount = stored?.[`${metric}/${window}`];
    if (amount === undefined) return [field, null];
    return [field, metric === 'cost' ? toDollars(amount) : Number(amount)];
  });
  return Object.fromEntries(entries) as Limits;
}

export function withoutLimits<Input extends LimitsInput>(input: Input): Omit<Input, LimitField> {
  return Object.fromEntries(Object.entries(input).filter(([name]) => !(name in LIMIT_FIELDS))) as Omit<
    Input,
    LimitField
  >;
}

/** Sets the limits that `input` names, and removes those that it gives as null. */
export async function saveLimits(
  db: Database,
  subjectKind: SubjectKind,
  subjectId: string,
  input: LimitsInput,
): Promise<void> {
  for (const field of FIELDS) {
    const value = input[field];
    if (value === undefined) continue;
    const row = { subjectKind, subjectId, ...LIMIT_FIELDS[field] };
    await db
      .deleteFrom('limits')
      .where((eb) => eb.and(row))
      .execute();
    if (value === null) continue;
    await db
      .insertInto('limits')
      .values({ ...row, amount: String(row.metric === 'cost' ? toNanos(value) : value) })
      .execute();
  }
}
