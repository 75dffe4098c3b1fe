import { invalidFields, type NewPrice, type PriceResource } from '@cch/core/admin';
import type { PriceData } from '@cch/core/pricing';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { api } from '../../api/client.ts';
import { type PagedList, usePagedList } from '../../api/paged-list.ts';

/** What a model's form starts from. It has an `id` where the price is a manual one. */
export interface CurrentPrice {
  id?: string;
  modelName: string;
  priceData: PriceData;
}

export function useManualPrices(search: string | undefined): PagedList<PriceResource> {
  return usePagedList('prices', api.listPrices, { search });
}

export function useShippedPrices(): UseQueryResult<CurrentPrice[]> {
  return useQuery({ queryKey: ['prices', 'shipped'], queryFn: async () => (await api.listShippedPrices()).items });
}

async function findManualPrice(modelName: string): Promise<PriceResource | undefined> {
  const { items } = await api.listPrices({ query: { search: modelName, limit: 1000 } });
  return items.find((price) => price.modelName === modelName);
}

async function findCurrentPrice(modelName: string): Promise<CurrentPrice> {
  const [manual, shipped] = await Promise.all([findManualPrice(modelName), api.listShippedPrices()]);
  return manual ?? shipped.items.find((price) => price.modelName === modelName) ?? { modelName, priceData: {} };
}

export function useCurrentPrice(modelName: string): UseQueryResult<CurrentPrice> {
  // Never from the cache: a form keeps the values that it opened with.
  return useQuery({
    queryKey: ['prices', 'current', modelName],
    queryFn: () => findCurrentPrice(modelName),
    gcTime: 0,
  });
}

/** The API would replace a price of the same name, unasked. */
export async function addPrice(body: NewPrice): Promise<PriceResource> {
  if (await findManualPrice(body.modelName)) {
    throw invalidFields([{ field: 'modelName', message: 'This model has a manual price.' }], 409);
  }
  return api.setPrice({ body });
}
