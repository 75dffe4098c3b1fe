import { type Kysely, sql } from 'kysely';

export const isAdditive = true;

const COUNTS = [
  'requests',
  'failures',
  'unpriced_requests',
  'estimated_requests',
  'input_tokens',
  'cache_read_tokens',
  'cache_write_tokens',
  'output_tokens',
  'reasoning_tokens',
  'searches',
];
const SUMS = [...COUNTS, 'cost_nanos'];
// `sum` gives a numeric, which is far slower to add up again.
const TOTALS = `${COUNTS.map((name) => `sum(${name})::bigint as ${name}`)}, sum(cost_nanos) as cost_nanos`;

/** Each filter's column, and its name in a slice. */
const FILTERS = {
  team_id: 'teamId',
  provider_id: 'providerId',
  model: 'model',
  client: 'client',
  route: 'route',
  source: 'source',
};
const COLUMNS = Object.keys(FILTERS);
const PAIRS = COLUMNS.flatMap((first, place) =>
  ["''", ...COLUMNS.slice(place + 1)].map((second) => `(${first}, ${second})`),
);
const KEY = 'slice, subslice, dimension, bucket, member';

/** Cells are summed for each member before they are spread over the slices, since many users share a team or a model. */
function addToRanks(cells: string): string {
  const slices = Object.entries(FILTERS).map(([column, name]) => `('${name}=' || ${column}) collate "C" as ${column}`);
  return `insert into usage_ranks as stored (${KEY}, ${SUMS})
    select ${KEY}, ${TOTALS} from (
      select ${slices}, dimension collate "C" as dimension, bucket, coalesce(member, '') collate "C" as member, ${TOTALS}
      from (${cells}) as cells, lateral (
        values ('userId', user_id::text), ('teamId', team_id::text), ('providerId', provider_id::text), ('model', model)
      ) as members (dimension, member)
      group by 1, 2, 3, 4, 5, 6, 7, 8, 9
    ) as by_member, lateral (values ('', ''), ${PAIRS}) as pairs (slice, subslice)
    where slice is not null and subslice is not null group by ${KEY} order by ${KEY}
    on conflict (${KEY}) do update set ${SUMS.map((name) => `${name} = stored.${name} + excluded.${name}`)}`;
}

const ADDED = `select bucket, user_id, ${COLUMNS}, ${SUMS} from added`;
const REMOVED = `select bucket, user_id, ${COLUMNS}, ${SUMS.map((name) => `-${name} as ${name}`)} from removed`;
const CHANGES = { insert: ADDED, update: `${ADDED} union all ${REMOVED}`, delete: REMOVED };

/** The triggers give the same sums as before, for half the work. */
export async function up(db: Kysely<unknown>): Promise<void> {
  for (const [event, cells] of Object.entries(CHANGES)) {
    const statement = `create or replace function usage_ranks_after_${event}() returns trigger language plpgsql set jit = off as
      $$begin ${addToRanks(cells)}; return null; end$$`;
    await sql.raw(statement).execute(db);
  }
}
