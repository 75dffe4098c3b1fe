import type { PriceResource } from '@cch/core/admin';
import { Box, Button, Paper, Text, Title } from '@mantine/core';
import { IconPencil, IconPlus, IconTag } from '@tabler/icons-react';
import { useNavigate, useSearch } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { SidePanel } from '../../ui/dialogs.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page } from '../../ui/page.tsx';
import { NoMatch, PagedTable } from '../../ui/paged-table.tsx';
import { RowActions } from '../../ui/row-actions.tsx';
import { SearchBox } from '../../ui/search-box.tsx';
import { uiWords } from '../../ui/words.ts';
import { ModelPriceForm, PriceForm } from './form.tsx';
import { perMillion, RATE_FIELDS } from './per-million.ts';
import { type CurrentPrice, useManualPrices, useShippedPrices } from './queries.ts';
import { priceWords } from './words.ts';

function useColumns<Row extends CurrentPrice>(actions: (row: Row) => ReactNode): Column<Row>[] {
  const words = useWords(priceWords);
  const format = useFormat();
  const name = ({ modelName }: Row): ReactNode => (
    <Text fw={540} truncate title={modelName}>
      {modelName}
    </Text>
  );
  const rates = RATE_FIELDS.map(
    (field, index): Column<Row> => ({
      title: words.rates[field],
      alignRight: true,
      visibleFrom: index < 2 ? undefined : 'sm',
      cell: ({ priceData }) => (priceData[field] === undefined ? '–' : format.exactMoney(perMillion(priceData[field]))),
    }),
  );
  return [
    { title: words.model, share: '45%', cell: name },
    ...rates,
    { title: useWords(uiWords).actions, alignRight: true, cell: actions },
  ];
}

interface ListProps {
  search: string | undefined;
  onEdit(model: string): void;
}

function ManualPrices({ search, onEdit }: ListProps): ReactNode {
  const words = useWords(priceWords);
  return (
    <PagedTable
      list={useManualPrices(search)}
      isFiltered={search !== undefined}
      empty={{ icon: IconTag, title: words.empty, description: words.emptyHint }}
      columns={useColumns<PriceResource>(({ id, modelName }) => (
        <RowActions
          name={modelName}
          onEdit={() => onEdit(modelName)}
          consequence={words.consequence}
          remove={() => api.deletePrice({ id })}
        />
      ))}
    />
  );
}

function ShippedPrices({ search = '', onEdit }: ListProps): ReactNode {
  const words = useWords(priceWords);
  const columns = useColumns(({ modelName }) => (
    <IconButton icon={IconPencil} label={words.override(modelName)} onClick={() => onEdit(modelName)} />
  ));
  return (
    <Paper withBorder>
      <Loaded query={useShippedPrices()}>
        {(prices) => {
          const rows = prices.filter(({ modelName }) => modelName.toLowerCase().includes(search.toLowerCase()));
          return rows.length > 0 ? (
            <DataTable rows={rows} rowKey={(row) => row.modelName} columns={columns} />
          ) : (
            <NoMatch />
          );
        }}
      </Loaded>
    </Paper>
  );
}

export function PricesPage(): ReactNode {
  const words = useWords(priceWords);
  const navigate = useNavigate();
  const { model } = useSearch({ from: '/signed-in/prices' });
  const [search, setSearch] = useState<string>();
  const [isAdding, setAdding] = useState(false);
  const edit = (model?: string): void =>
    void navigate({ to: '/prices', search: { model }, replace: true, resetScroll: false });
  const close = (): void => (model ? edit() : setAdding(false));

  return (
    <Page
      description={words.description}
      actions={
        <Button leftSection={<IconPlus size={16} />} onClick={() => setAdding(true)}>
          {words.add}
        </Button>
      }
    >
      <SearchBox value={search} onChange={setSearch} />
      <Title order={2} mt="xs">
        {words.manual}
      </Title>
      <ManualPrices search={search} onEdit={edit} />
      <Box mt="md">
        <Title order={2}>{words.shipped}</Title>
        <Text c="dimmed">{words.shippedHint}</Text>
      </Box>
      <ShippedPrices search={search} onEdit={edit} />
      <SidePanel title={model ? words.priceOf(model) : words.add} onClose={close}>
        {model ? (
          <ModelPriceForm key={model} model={model} onClose={close} />
        ) : (
          isAdding && <PriceForm onClose={close} />
        )}
      </SidePanel>
    </Page>
  );
}
