export type SubjectKind = 'team' | 'user' | 'key' | 'provider';

/** What a limit counts. An amount of `cost` is in nanodollars. */
export type Metric = 'requests' | 'sessions' | 'cost';
export type Window = 'now' | 'minute' | '5h' | 'day' | 'week' | 'month';

export interface Limit {
  metric: Metric;
  window: Window;
  amount: bigint;
}

/** The API's name for each kind of limit. Every subject uses this one declaration. */
export const LIMIT_FIELDS = {
  rpmLimit: { metric: 'requests', window: 'minute' },
  limitConcurrentSessions: { metric: 'sessions', window: 'now' },
  limit5hUsd: { metric: 'cost', window: '5h' },
  dailyLimitUsd: { metric: 'cost', window: 'day' },
  limitWeeklyUsd: { metric: 'cost', window: 'week' },
  limitMonthlyUsd: { metric: 'cost', window: 'month' },
} as const satisfies Record<string, Omit<Limit, 'amount'>>;

export type LimitField = keyof typeof LIMIT_FIELDS;
