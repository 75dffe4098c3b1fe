import type { Overview, Totals } from '@cch/core/admin';
import { percentile } from '@cch/core/ledger';
import { toDollars } from '@cch/core/money';
import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../database.ts';
import { equals } from '../paging.ts';
import { inScope, type Scope } from '../scope.ts';
import { ROLLUP_COUNTS, type RollupCount } from '../tables.ts';
import { bucketOf, DAY_MS } from './rollups.ts';

const TOP_MODELS = 20;

export interface OverviewQuery {
  userId?: string | undefined;
  /** UTC days, up to and with that of `now`. */
  days: number;
  now: Date;
}

type Sums = Record<RollupCount | 'costNanos', string>;

const SUMS = sql.join([...ROLLUP_COUNTS, 'costNanos'].map((name) => sql`sum(${sql.ref(name)}) as ${sql.ref(name)}`));

function toTotals(rows: Sums[]): Totals {
  const sum = (name: RollupCount): number => rows.reduce((total, row) => total + Number(row[name]), 0);
  return {
    requests: sum('requests'),
    failures: sum('failures'),
    unpricedRequests: sum('unpricedRequests'),
    inputTokens: sum('inputTokens'),
    cacheReadTokens: sum('cacheReadTokens'),
    cacheWriteTokens: sum('cacheWriteTokens'),
    outputTokens: sum('outputTokens'),
    reasoningTokens: sum('reasoningTokens'),
    costUsd: toDollars(rows.reduce((total, row) => total + BigInt(row.costNanos), 0n)),
  };
}

async function percentilesOf(
  db: Database,
  cells: RawBuilder<unknown>,
  column: string,
): Promise<Overview['durationMs']> {
  const { rows } = await sql<{ count: string }>`
    select sum(count) as count from (select ${sql.ref(column)} as counts from ${cells}) as histograms,
    unnest(counts) with ordinality as buckets (count, place) group by place order by place`.execute(db);
  const histogram = rows.map(({ count }) => Number(count));
  return { p50: percentile(histogram, 0.5), p95: percentile(histogram, 0.95) };
}

/** Reads the day rollups alone, so its time does not grow with the number of requests. */
export async function readOverview(
  db: Database,
  scope: Scope,
  { userId, days, now }: OverviewQuery,
): Promise<Overview> {
  const first = bucketOf(now, DAY_MS).getTime() - (days - 1) * DAY_MS;
  const table = userId === undefined && scope.kind === 'all' ? 'usageByDay' : 'keyUsageByDay';
  const cells = sql`${sql.table(table)}
    where bucket between ${new Date(first)} and ${now} and ${inScope(scope, 'userId')} and ${equals('userId', userId)}`;

  const [byDay, byModel, firstOutputMs, durationMs] = await Promise.all([
    sql<Sums & { bucket: Date }>`select bucket, ${SUMS} from ${cells} group by bucket`.execute(db),
    sql<Sums & { model: string }>`select model, ${SUMS} from ${cells} and model is not null
      group by model order by sum(cost_nanos) desc, sum(requests) desc, model limit ${TOP_MODELS}`.execute(db),
    percentilesOf(db, cells, 'firstOutputHistogram'),
    percentilesOf(db, cells, 'durationHistogram'),
  ]);
  return {
    totals: toTotals(byDay.rows),
    firstOutputMs,
    durationMs,
    byDay: Array.from({ length: days }, (_, index) => first + index * DAY_MS).map((start) => ({
      day: new Date(start).toISOString().slice(0, 10),
      ...toTotals(byDay.rows.filter(({ bucket }) => bucket.getTime() === start)),
    })),
    byModel: byModel.rows.map((row) => ({ model: row.model, ...toTotals([row]) })),
  };
}
