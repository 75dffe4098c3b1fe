import type { KeyResource } from '@cch/core/admin';
import { CLIENTS, type Client } from '@cch/core/setup';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api } from '../../api/client.ts';
import { listAllProviders } from '../providers/queries.ts';
import { type Offer, offerFor } from './offers.ts';

export interface ClientOffer {
  client: Client;
  offer: Offer | undefined;
}

export function useClientOffers(key: KeyResource): UseQueryResult<ClientOffer[]> {
  return useQuery({
    queryKey: ['client-offers', key.id],
    queryFn: async () => {
      const [providers, user] = await Promise.all([listAllProviders(), api.getUser({ id: key.userId })]);
      return CLIENTS.map((client) => ({ client, offer: offerFor(client, providers, key, user) }));
    },
  });
}
