import type { Overview } from '@cch/core/admin';
import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api } from '../../api/client.ts';

export function useOverview(query: { days: number; userId: string | undefined }): UseQueryResult<Overview> {
  return useQuery({
    queryKey: ['overview', query],
    queryFn: () => api.getOverview({ query }),
    placeholderData: keepPreviousData,
    refetchInterval: 10_000,
  });
}
