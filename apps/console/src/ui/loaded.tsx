import { Alert, Button, EmptyState, Skeleton, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useWords } from '../language/words.ts';
import { ErrorText } from './error-text.tsx';
import { uiWords } from './words.ts';

interface LoadFailedProps {
  error: unknown;
  isRetrying?: boolean;
  onRetry(): void;
}

export function LoadFailed({ error, isRetrying, onRetry }: LoadFailedProps): ReactNode {
  const words = useWords(uiWords);
  return (
    <EmptyState
      role="alert"
      px="md"
      py={64}
      variant="light"
      color="red"
      icon={<IconAlertTriangle />}
      title={words.loadFailed}
      description={<ErrorText error={error} />}
    >
      <EmptyState.Actions>
        <Button variant="default" loading={isRetrying} onClick={onRetry}>
          {words.retry}
        </Button>
      </EmptyState.Actions>
    </EmptyState>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}

/** A query's loading and error states. Where only a refresh failed, the last data stays, under a warning. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const words = useWords(uiWords);
  // A query with no data forgets its error at each new try, so a page that polls would flash between the two states.
  const [error, setError] = useState(query.error);
  if (query.error && query.error !== error) setError(query.error);
  if (query.isLoadingError || (query.isPending && query.errorUpdateCount > 0 && error))
    return <LoadFailed error={error} isRetrying={query.isFetching} onRetry={() => void query.refetch()} />;
  if (query.isPending) {
    return (
      <Stack role="status" aria-label={words.loading} p="lg" gap="lg">
        {['40%', '90%', '75%', '85%'].map((width) => (
          <Skeleton key={width} h={16} w={width} />
        ))}
      </Stack>
    );
  }
  return (
    <>
      {query.isRefetchError && (
        <Alert color="red" m="sm" p="xs">
          <ErrorText error={query.error} />
        </Alert>
      )}
      {children(query.data)}
    </>
  );
}
