import { type Kysely, sql } from 'kysely';

/** `version` is that of the change that last touched the row, so that a gateway can ask for what is new. */
const CONFIG_ROW = `
  id uuid primary key,
  version integer not null,
  created_at timestamptz not null default now(),
  updated_at timestamptz not null default now(),
  deleted_at timestamptz`;

const HOLDER = `
  name text not null,
  is_enabled boolean not null default true,
  provider_group text,
  allowed_models text[] not null default '{}',
  blocked_models text[] not null default '{}'`;

const CONFIGURATION = [
  'create table config_version (is_only boolean primary key default true check (is_only), version integer not null)',
  'insert into config_version (version) values (1)',

  `create table teams (${CONFIG_ROW}, ${HOLDER})`,
  `create table users (${CONFIG_ROW}, ${HOLDER},
    role text not null default 'user',
    team_id uuid references teams)`,
  `create table keys (${CONFIG_ROW}, ${HOLDER},
    user_id uuid not null references users,
    hash text not null,
    preview text not null,
    expires_at timestamptz)`,
  'create unique index keys_hash on keys (hash) where deleted_at is null',
  'create index on keys (user_id)',

  `create table providers (${CONFIG_ROW},
    name text not null,
    provider_type text not null,
    url text not null,
    is_enabled boolean not null default true,
    weight integer not null default 1,
    priority integer not null default 0,
    group_tag text,
    cost_multiplier double precision not null default 1,
    allowed_models text[] not null default '{}',
    known_models text[] not null default '{}',
    model_redirects jsonb not null default '{}',
    profile text,
    instructions text,
    first_byte_timeout_ms integer not null default 600000,
    idle_timeout_ms integer not null default 600000,
    circuit_breaker_failure_threshold integer not null default 5,
    circuit_breaker_open_duration integer not null default 1800000,
    circuit_breaker_half_open_success_threshold integer not null default 2)`,
  'create unique index providers_name on providers (name) where deleted_at is null',
  `create table credentials (
    id uuid primary key,
    provider_id uuid not null references providers,
    kind text not null default 'api-key',
    sealed text not null,
    created_at timestamptz not null default now())`,
  'create index on credentials (provider_id)',

  `create table prices (${CONFIG_ROW}, model_name text not null, price_data jsonb not null)`,
  'create unique index prices_model_name on prices (model_name) where deleted_at is null',

  `create table limits (
    subject_id uuid not null,
    subject_kind text not null,
    metric text not null,
    "window" text not null,
    amount bigint not null,
    primary key (subject_id, metric, "window"))`,

  ...['teams', 'users', 'keys', 'providers', 'prices'].map((table) => `create index on ${table} (version)`),
];

const ACCESS = [
  `create table audit_entries (
    id uuid primary key,
    created_at timestamptz not null default now(),
    actor_id uuid,
    actor_name text not null,
    address text,
    action text not null,
    subject_id uuid not null,
    before jsonb,
    after jsonb)`,
  `create table console_sessions (
    token_hash text primary key,
    key_id uuid references keys,
    created_at timestamptz not null default now(),
    expires_at timestamptz not null)`,
];

function rollup(table: string, hasKeys: boolean): string[] {
  const owner = hasKeys ? 'user_id, key_id, ' : '';
  return [
    `create table ${table} (
      bucket timestamptz not null,
      ${hasKeys ? 'user_id uuid, key_id uuid,' : ''}
      team_id uuid,
      provider_id uuid,
      model text,
      client text not null,
      route text not null,
      source text not null,
      requests bigint not null,
      failures bigint not null,
      unpriced_requests bigint not null,
      estimated_requests bigint not null,
      input_tokens bigint not null,
      cache_read_tokens bigint not null,
      cache_write_tokens bigint not null,
      output_tokens bigint not null,
      reasoning_tokens bigint not null,
      searches bigint not null,
      cost_nanos numeric not null,
      duration_histogram integer[] not null,
      first_output_histogram integer[] not null,
      constraint ${table}_cell unique nulls not distinct (bucket, ${owner}team_id, provider_id, model, client, route, source)
    ) with (fillfactor = 80)`,
    ...(hasKeys ? [`create index on ${table} (user_id, bucket)`] : []),
  ];
}

// The ledger has no foreign keys: it outlives what it names, and each check would slow every insert.
const LEDGER = [
  `create table requests (
    id uuid primary key,
    created_at timestamptz not null,
    team_id uuid,
    user_id uuid,
    key_id uuid,
    provider_id uuid,
    credential_id uuid,
    session_id text,
    client text not null,
    dialect text not null,
    endpoint text not null,
    route text not null,
    source text not null,
    model text,
    upstream_model text,
    is_stream boolean not null,
    status_code smallint not null,
    duration_ms integer not null,
    first_output_ms integer,
    input_tokens integer not null,
    cache_read_tokens integer not null,
    cache_write_tokens integer not null,
    hour_cache_write_tokens integer not null,
    output_tokens integer not null,
    reasoning_tokens integer not null,
    searches integer not null,
    is_estimated boolean not null,
    rates jsonb,
    cost_multiplier double precision not null,
    cost_nanos bigint,
    error_message text,
    provider_chain jsonb not null,
    warnings text[] not null default '{}')`,
  'create index on requests (user_id, id)',
  'create index on requests (key_id, id)',
  'create index on requests (session_id)',

  'create table ledger_receipts (batch_id text primary key, created_at timestamptz not null default now())',
  `create table ledger_rejects (
    id bigint generated always as identity primary key,
    created_at timestamptz not null default now(),
    batch_id text not null,
    reason text not null,
    line bytea not null)`,

  `create function add_histograms(a integer[], b integer[]) returns integer[] language sql immutable as
    'select array(select coalesce(x, 0) + coalesce(y, 0) from unnest(a, b) with ordinality as pair (x, y, n) order by n)'`,
  ...rollup('usage_by_quarter', false),
  ...rollup('usage_by_day', false),
  ...rollup('key_usage_by_quarter', true),
  ...rollup('key_usage_by_day', true),

  `create table spend (
    subject_id uuid not null,
    bucket timestamptz not null,
    cost_nanos numeric not null,
    primary key (subject_id, bucket)) with (fillfactor = 80)`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of [...CONFIGURATION, ...ACCESS, ...LEDGER]) await sql.raw(statement).execute(db);
}
