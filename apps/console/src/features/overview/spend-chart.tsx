import type { Overview } from '@cch/core/admin';
import { toDollars, toNanos } from '@cch/core/money';
import { Group, Paper, Text, Title, Tooltip, VisuallyHidden } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { uiWords } from '../../ui/words.ts';
import classes from './spend-chart.module.css';
import { spendOf } from './totals.ts';
import { overviewWords } from './words.ts';

const GRID_LINES = [4, 3, 2, 1, 0];

/** The smallest round step of which four reach the highest bar. */
function gridStep(highest: number): number {
  const rough = (highest || 1) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  return magnitude * ([1, 1.5, 2, 3, 5].find((factor) => factor * magnitude >= rough) ?? 10);
}

export function SpendChart({ days }: { days: Overview['byDay'] }): ReactNode {
  const words = useWords(overviewWords);
  const { unpriced } = useWords(uiWords);
  const format = useFormat();
  const step = gridStep(Math.max(...days.map((day) => Number(day.costUsd))));
  const isPhone = useMediaQuery('(max-width: 36em)');
  const labelEvery = Math.ceil(days.length / (isPhone ? 4 : 7));
  return (
    <Paper withBorder p={{ base: 'sm', sm: 'lg' }}>
      <Group justify="space-between">
        <Title order={2}>{words.byDay}</Title>
        <Text size="xs" c="dimmed">
          {words.utc}
        </Text>
      </Group>
      <div className={classes.chart}>
        <div className={classes.scale} aria-hidden>
          {GRID_LINES.map((line) => (
            <span key={line}>{format.exactMoney(toDollars(toNanos(step * line)))}</span>
          ))}
        </div>
        <ol className={classes.days} aria-label={words.byDay}>
          {days.map((day, index) => {
            const spend = spendOf(day);
            const amount = spend === null ? unpriced : format.money(spend);
            const summary = `${format.day(day.day)} · ${amount} · ${words.requestCount(format.count(day.requests))}`;
            return (
              <Tooltip key={day.day} label={summary} events={{ hover: true, focus: false, touch: true }}>
                <li>
                  <VisuallyHidden>{summary}</VisuallyHidden>
                  {Number(spend) > 0 && (
                    <div className={classes.bar} style={{ height: `${(25 * Number(spend)) / step}%` }} />
                  )}
                  {(days.length - 1 - index) % labelEvery === 0 && (
                    <time dateTime={day.day} aria-hidden>
                      {format.day(day.day)}
                    </time>
                  )}
                </li>
              </Tooltip>
            );
          })}
        </ol>
      </div>
    </Paper>
  );
}
