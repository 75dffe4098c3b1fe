import { MAX_MODEL_NAME } from '@cch/core/config';
import { Badge, Button, Group, Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { useViewer } from '../../api/viewer.ts';
import { useWords } from '../../language/words.ts';
import { RecordSelect, type RecordSource } from '../../ui/record-select.tsx';
import { SearchBox } from '../../ui/search-box.tsx';
import { uiWords } from '../../ui/words.ts';
import { keySource } from '../keys/queries.ts';
import { providerSource } from '../providers/queries.ts';
import { userSource } from '../users/queries.ts';
import type { RequestFilters } from './queries.ts';
import { requestWords } from './words.ts';

const SIZE = { flex: '1 1 9rem', maw: { xs: 180 } };

interface FiltersProps {
  filters: RequestFilters;
  onChange(filters: RequestFilters): void;
}

export function Filters({ filters, onChange }: FiltersProps): ReactNode {
  const words = useWords(requestWords);
  const ui = useWords(uiWords);
  const { can } = useViewer();
  const picker = <Item extends { id: string }>(
    field: 'userId' | 'keyId' | 'providerId',
    source: RecordSource<Item>,
    label: string,
  ): ReactNode => (
    <RecordSelect
      {...SIZE}
      source={source}
      aria-label={label}
      placeholder={label}
      clearable
      value={filters[field]}
      onChange={(id) => onChange({ ...filters, [field]: id ?? undefined })}
    />
  );
  return (
    <Group gap="xs">
      <SearchBox
        label={words.modelFilter}
        maxLength={MAX_MODEL_NAME}
        value={filters.model}
        onChange={(model) => onChange({ ...filters, model })}
      />
      <Select<keyof typeof words.statuses>
        {...SIZE}
        aria-label={words.anyStatus}
        placeholder={words.anyStatus}
        checkIconPosition="right"
        clearable
        clearButtonProps={{ 'aria-label': ui.clear }}
        data={(['succeeded', 'failed'] as const).map((value) => ({ value, label: words.statuses[value] }))}
        value={filters.status ?? null}
        onChange={(status) => onChange({ ...filters, status: status ?? undefined })}
      />
      {can('users:read') && picker('userId', userSource, words.allUsers)}
      {picker('keyId', keySource, words.allKeys)}
      {can('providers:read') && picker('providerId', providerSource, words.allProviders)}
      {filters.sessionId && (
        <Badge size="lg" maw={280}>
          {words.session} {filters.sessionId}
        </Badge>
      )}
      {Object.values(filters).some(Boolean) && (
        <Button variant="subtle" px="xs" onClick={() => onChange({})}>
          {words.clear}
        </Button>
      )}
    </Group>
  );
}
