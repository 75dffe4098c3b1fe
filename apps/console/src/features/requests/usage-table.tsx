import type { RequestResource } from '@cch/core/admin';
import { toDollars, toNanos } from '@cch/core/money';
import type { Rates } from '@cch/core/pricing';
import { Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { DataTable } from '../../ui/data-table.tsx';
import { perMillion } from '../prices/per-million.ts';
import { requestWords } from './words.ts';

interface Bucket {
  name: Exclude<keyof Rates, 'surcharges'>;
  count: number;
}

/** Split as they are priced, so that no token is in two. */
function bucketsOf(request: RequestResource): Bucket[] {
  const reasoning = Math.min(request.reasoningTokens, request.outputTokens);
  const buckets: Bucket[] = [
    { name: 'input', count: request.inputTokens },
    { name: 'cacheRead', count: request.cacheReadTokens },
    { name: 'cacheWrite5m', count: request.cacheWriteTokens - request.cacheWrite1hTokens },
    { name: 'cacheWrite1h', count: request.cacheWrite1hTokens },
    { name: 'output', count: request.outputTokens - reasoning },
    { name: 'reasoning', count: reasoning },
    { name: 'search', count: request.searches },
  ];
  return buckets.filter(({ name, count }) => count > 0 || name === 'input' || name === 'output');
}

export function UsageTable({ request }: { request: RequestResource }): ReactNode {
  const words = useWords(requestWords);
  const format = useFormat();
  const { rates, costMultiplier, isEstimated } = request;
  const rateOf = ({ name }: Bucket): string => {
    if (!rates) return '–';
    if (name === 'search') return words.each(format.exactMoney(toDollars(toNanos(rates.search))));
    return format.exactMoney(perMillion(rates[name]));
  };
  const notes = [
    ...new Set(rates?.surcharges.map(words.surcharge)),
    costMultiplier !== 1 && words.multiplier(costMultiplier),
    isEstimated && words.estimatedHint,
  ].filter(Boolean);
  return (
    <div>
      <Paper withBorder radius="md">
        <DataTable
          rows={bucketsOf(request)}
          rowKey={(bucket) => bucket.name}
          columns={[
            { title: words.usage, cell: (bucket) => words.buckets[bucket.name] },
            { title: words.quantity, alignRight: true, cell: (bucket) => format.count(bucket.count) },
            { title: words.rate, alignRight: true, cell: rateOf },
          ]}
        />
      </Paper>
      {notes.length > 0 && (
        <Text size="xs" c="dimmed" mt="xs">
          {notes.join(' ')}
        </Text>
      )}
    </div>
  );
}
