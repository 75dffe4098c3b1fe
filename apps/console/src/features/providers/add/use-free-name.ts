import { useQuery } from '@tanstack/react-query';
import { api } from '../../../api/client.ts';

async function findFreeName(wanted: string): Promise<string> {
  const { items } = await api.listProviders({ query: { search: wanted, limit: 1000 } });
  const taken = new Set(items.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${wanted} ${number}`;
  return name;
}

/** Numbers a vendor's second account. It asks once, so that a form does not give way to the provider that it saved. */
export function useFreeName(wanted: string): string {
  const free = useQuery({
    queryKey: ['free-provider-name', wanted],
    queryFn: () => findFreeName(wanted),
    enabled: wanted !== '',
    staleTime: 'static',
    gcTime: 0,
  });
  return free.data ?? wanted;
}
