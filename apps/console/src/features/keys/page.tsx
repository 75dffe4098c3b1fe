import type { CreatedKey, KeyResource } from '@cch/core/admin';
import { Badge, Button, Group, Text } from '@mantine/core';
import { IconKey, IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { useViewer } from '../../api/viewer.ts';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { EnabledSwitch, TwoLines } from '../../ui/cells.tsx';
import type { Column } from '../../ui/data-table.tsx';
import { SidePanel } from '../../ui/dialogs.tsx';
import { Page } from '../../ui/page.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import { RecordSelect } from '../../ui/record-select.tsx';
import { RowActions } from '../../ui/row-actions.tsx';
import { SearchBox } from '../../ui/search-box.tsx';
import { uiWords } from '../../ui/words.ts';
import { AccessSummary } from '../users/access.tsx';
import { userSource } from '../users/queries.ts';
import { accessWords } from '../users/words.ts';
import { CreatedKeyDialog } from './created-key-dialog.tsx';
import { KeyForm } from './form.tsx';
import { type KeyFilters, useKeys } from './queries.ts';
import { keyWords } from './words.ts';

function Expiry({ expiresAt }: { expiresAt: string | null }): ReactNode {
  const words = useWords(keyWords);
  const format = useFormat();
  if (!expiresAt) return <Text c="dimmed">{words.never}</Text>;
  return Date.parse(expiresAt) <= Date.now() ? <Badge color="red">{words.expired}</Badge> : format.date(expiresAt);
}

function useColumns(onEdit: (key: KeyResource) => void): (Column<KeyResource> | false)[] {
  const words = useWords(keyWords);
  const ui = useWords(uiWords);
  const { access } = useWords(accessWords);
  const canWrite = useViewer().can('keys:write');
  return [
    {
      title: ui.name,
      share: '45%',
      cell: (key) => <TwoLines main={key.name} note={`${key.userName} · ${key.preview}…`} />,
    },
    { title: access, share: '35%', visibleFrom: 'sm', cell: (key) => <AccessSummary {...key} /> },
    { title: words.expires, cell: (key) => <Expiry expiresAt={key.expiresAt} /> },
    canWrite && { title: ui.enabled, cell: (key) => <EnabledSwitch row={key} update={api.updateKey} /> },
    !canWrite && { title: ui.enabled, cell: (key) => (key.isEnabled ? words.yes : words.no) },
    canWrite && {
      title: ui.actions,
      alignRight: true,
      cell: (key) => (
        <RowActions
          name={key.name}
          onEdit={() => onEdit(key)}
          consequence={words.consequence}
          remove={() => api.deleteKey({ id: key.id })}
        />
      ),
    },
  ];
}

export function KeysPage(): ReactNode {
  const words = useWords(keyWords);
  const ui = useWords(uiWords);
  const { can } = useViewer();
  const [filters, setFilters] = useState<KeyFilters>({});
  const [panel, setPanel] = useState<{ key?: KeyResource }>();
  const [created, setCreated] = useState<CreatedKey>();
  const close = (): void => setPanel(undefined);
  const onSaved = (key: KeyResource | CreatedKey): void => {
    close();
    if ('key' in key) setCreated(key);
  };

  return (
    <Page
      description={can('keys:write') ? words.description : words.ownDescription}
      actions={
        can('keys:write') && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => setPanel({})}>
            {words.create}
          </Button>
        )
      }
    >
      <Group gap="xs">
        <SearchBox value={filters.search} onChange={(search) => setFilters({ ...filters, search })} />
        {can('users:read') && (
          <RecordSelect
            source={userSource}
            w={{ base: '100%', xs: 180 }}
            aria-label={words.allUsers}
            placeholder={words.allUsers}
            clearable
            value={filters.userId}
            onChange={(userId) => setFilters({ ...filters, userId: userId ?? undefined })}
          />
        )}
      </Group>
      <PagedTable
        list={useKeys(filters)}
        isFiltered={Object.values(filters).some(Boolean)}
        empty={{ icon: IconKey, title: words.empty, description: words.emptyHint }}
        columns={useColumns((key) => setPanel({ key }))}
      />
      <SidePanel title={panel?.key ? ui.edit(panel.key.name) : words.create} onClose={close}>
        {panel && <KeyForm existing={panel.key} onSaved={onSaved} onCancel={close} />}
      </SidePanel>
      <CreatedKeyDialog created={created} onClose={() => setCreated(undefined)} />
    </Page>
  );
}
