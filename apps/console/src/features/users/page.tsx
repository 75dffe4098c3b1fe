import type { UserResource } from '@cch/core/admin';
import { Button } from '@mantine/core';
import { IconPlus, IconUsers } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { EnabledSwitch, TwoLines } from '../../ui/cells.tsx';
import { SidePanel } from '../../ui/dialogs.tsx';
import { Page } from '../../ui/page.tsx';
import { PagedTable } from '../../ui/paged-table.tsx';
import { RowActions } from '../../ui/row-actions.tsx';
import { SearchBox } from '../../ui/search-box.tsx';
import { uiWords } from '../../ui/words.ts';
import { AccessSummary } from './access.tsx';
import { UserForm } from './form.tsx';
import { useUsers } from './queries.ts';
import { accessWords, userWords } from './words.ts';

export function UsersPage(): ReactNode {
  const words = useWords(userWords);
  const ui = useWords(uiWords);
  const { access } = useWords(accessWords);
  const format = useFormat();
  const [search, setSearch] = useState<string>();
  const [panel, setPanel] = useState<{ user?: UserResource }>();
  const close = (): void => setPanel(undefined);

  return (
    <Page
      description={words.description}
      actions={
        <Button leftSection={<IconPlus size={16} />} onClick={() => setPanel({})}>
          {words.add}
        </Button>
      }
    >
      <SearchBox value={search} onChange={setSearch} />
      <PagedTable
        list={useUsers(search)}
        isFiltered={search !== undefined}
        empty={{ icon: IconUsers, title: words.empty, description: words.emptyHint }}
        columns={[
          { title: ui.name, share: '45%', cell: (user) => <TwoLines main={user.name} note={ui.roles[user.role]} /> },
          { title: access, share: '35%', visibleFrom: 'sm', cell: (user) => <AccessSummary {...user} /> },
          { title: ui.created, visibleFrom: 'sm', cell: (user) => format.date(user.createdAt) },
          { title: ui.enabled, cell: (user) => <EnabledSwitch row={user} update={api.updateUser} /> },
          {
            title: ui.actions,
            alignRight: true,
            cell: (user) => (
              <RowActions
                name={user.name}
                onEdit={() => setPanel({ user })}
                consequence={words.consequence}
                remove={() => api.deleteUser({ id: user.id })}
              />
            ),
          },
        ]}
      />
      <SidePanel title={panel?.user ? ui.edit(panel.user.name) : words.add} onClose={close}>
        {panel && <UserForm user={panel.user} onClose={close} />}
      </SidePanel>
    </Page>
  );
}
