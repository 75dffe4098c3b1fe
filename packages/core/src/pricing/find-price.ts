import { plainModelName } from '../config/model-name.ts';
import { perObject, perValue } from '../memo/index.ts';
import { isOffPeak, type OffPeak } from './off-peak.ts';
import type { PriceData } from './price-data.ts';
import { type Rates, ratesFor } from './rates.ts';
import { SHIPPED_PRICES } from './shipped-prices.ts';
import { type Seller, SyncedPrices } from './synced-prices.ts';
import type { ServiceTerms, Usage } from './usage.ts';

const RELEASE_SUFFIX = /(-\d{8}|-\d{4}-\d{2}-\d{2}|@\d{8}|-latest)$/;

interface Price {
  priceData: PriceData;
  offPeak?: OffPeak | null;
}

/** The prices that a hub holds beside the shipped ones. */
export interface PriceBook {
  readonly manual: ReadonlyMap<string, Price>;
  readonly synced: SyncedPrices;
}

/** No model's name has a line break. */
function keyOf(model: string, providerId?: string | null): string {
  return providerId ? `${providerId}\n${model}` : model;
}

export function priceBook(
  manual: Iterable<Price & { modelName: string; providerId?: string | null }>,
  synced = new SyncedPrices(),
): PriceBook {
  return { manual: new Map([...manual].map((price) => [keyOf(price.modelName, price.providerId), price])), synced };
}

/** The nearest first: a dated name stands for its family, a cloud's name for the model's own, and capitals for none. */
function namesOf(model: string): string[] {
  const names = [model, model.replace(RELEASE_SUFFIX, '')];
  const plain = plainModelName(model).toLowerCase();
  if (/[A-Z]/.test(model)) names.push(...namesOf(model.toLowerCase()));
  return plain === model ? names : [...names, plain, plain.replace(RELEASE_SUFFIX, '')];
}

function search({ manual, synced }: PriceBook, model: string, seller: Seller | undefined): Price | undefined {
  const names = namesOf(model);
  for (const providerId of seller ? [seller.id, null] : [null]) {
    for (const name of names) {
      const price = manual.get(keyOf(name, providerId));
      if (price) return price;
    }
  }
  for (const name of names) {
    const priceData = synced.find(name, seller) ?? SHIPPED_PRICES.get(name);
    if (priceData) return { priceData };
  }
  return undefined;
}

const pricesOf = perObject((book: PriceBook) =>
  perObject((seller: Seller) => perValue((model: string) => search(book, model, seller))),
);

function lookUp(book: PriceBook, model: string, seller: Seller | undefined): Price | undefined {
  return seller ? pricesOf(book)(seller)(model) : search(book, model, undefined);
}

/** At its peak rates. The provider's own manual price wins, then any manual one, then the synced, then the shipped. */
export function findPrice(book: PriceBook, model: string, provider?: Seller): PriceData | undefined {
  return lookUp(book, model, provider)?.priceData;
}

export interface Sale {
  model: string;
  provider?: Seller | undefined;
  /** When the request began, in Unix milliseconds. */
  at: number;
  usage: Usage;
  terms?: ServiceTerms | undefined;
}

/** The rates that one request pays, with any off-peak discount. It is null where the request is unpriced. */
export function ratesOfSale(book: PriceBook, { model, provider, at, usage, terms }: Sale): Rates | null {
  const price = lookUp(book, model, provider);
  const rates = price ? ratesFor(price.priceData, usage, terms) : null;
  if (!rates || !price?.offPeak || !isOffPeak(price.offPeak, at)) return rates;
  return { ...rates, surcharges: [...rates.surcharges, price.offPeak.factor] };
}
