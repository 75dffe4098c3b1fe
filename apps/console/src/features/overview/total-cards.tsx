import type { Overview } from '@cch/core/admin';
import { toDollars, toNanos } from '@cch/core/money';
import { Paper, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { uiWords } from '../../ui/words.ts';
import { inputTokensOf, shareOf, spendOf, tokensOf } from './totals.ts';
import { overviewWords } from './words.ts';

function Card({ label, value, note }: { label: string; value: string; note: string | false }): ReactNode {
  return (
    <Paper withBorder component="section" aria-label={label} p={{ base: 'sm', sm: 'lg' }}>
      <Text c="dimmed" fz={13} fw={520}>
        {label}
      </Text>
      <Text fz={{ base: 22, sm: 28 }} fw={620} lts="-0.02em" lh={1.5} truncate>
        {value}
      </Text>
      <Text size="xs" c="dimmed">
        {note}
      </Text>
    </Paper>
  );
}

export function TotalCards({ overview }: { overview: Overview }): ReactNode {
  const words = useWords(overviewWords);
  const { unpriced } = useWords(uiWords);
  const format = useFormat();
  const { totals, byDay, firstOutputMs } = overview;
  const spend = spendOf(totals);
  const perDay = toDollars(toNanos(totals.costUsd) / BigInt(byDay.length || 1));
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }}>
      <Card
        label={words.spend}
        value={spend === null ? unpriced : format.money(spend)}
        note={spend !== null && words.perDay(format.money(perDay))}
      />
      <Card
        label={words.requests}
        value={format.count(totals.requests)}
        note={words.failed(format.count(totals.failures), format.percent(shareOf(totals.failures, totals.requests)))}
      />
      <Card
        label={words.tokens}
        value={format.compact(tokensOf(totals))}
        note={words.cached(format.percent(shareOf(totals.cacheReadTokens, inputTokensOf(totals))))}
      />
      <Card
        label={words.firstOutput}
        value={firstOutputMs.p50 === null ? '–' : format.duration(firstOutputMs.p50)}
        note={firstOutputMs.p95 !== null && words.slowest(format.duration(firstOutputMs.p95))}
      />
    </SimpleGrid>
  );
}
