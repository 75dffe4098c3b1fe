import type { Overview } from '@cch/core/admin';
import { Group, Paper, Progress, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { Cost } from '../../ui/cells.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { shareOf, spendOf, tokensOf } from './totals.ts';
import { overviewWords } from './words.ts';

function Share({ share }: { share: number }): ReactNode {
  return (
    <Group gap="sm" wrap="nowrap">
      <Progress value={share * 100} size={6} flex={1} aria-hidden />
      <Text size="xs" c="dimmed" w={44}>
        {useFormat().percent(share)}
      </Text>
    </Group>
  );
}

export function ModelTable({ overview }: { overview: Overview }): ReactNode {
  const words = useWords(overviewWords);
  const format = useFormat();
  return (
    <Paper withBorder pb={6}>
      <Title order={2} p={{ base: 'sm', sm: 'lg' }} pb={{ base: 4, sm: 4 }}>
        {words.byModel}
      </Title>
      <DataTable
        rows={overview.byModel}
        rowKey={(row) => row.model}
        columns={[
          {
            title: words.model,
            share: '40%',
            cell: ({ model }) => (
              <Text fw={540} truncate title={model}>
                {model || words.noModel}
              </Text>
            ),
          },
          {
            title: words.share,
            share: '30%',
            visibleFrom: 'sm',
            cell: (row) => <Share share={shareOf(Number(row.costUsd), Number(overview.totals.costUsd))} />,
          },
          { title: words.requests, alignRight: true, cell: (row) => format.count(row.requests) },
          { title: words.tokens, alignRight: true, visibleFrom: 'xs', cell: (row) => format.compact(tokensOf(row)) },
          { title: words.spend, alignRight: true, cell: (row) => <Cost dollars={spendOf(row)} /> },
        ]}
      />
    </Paper>
  );
}
