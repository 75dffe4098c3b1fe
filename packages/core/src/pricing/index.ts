export * from './cost.ts';
export * from './find-price.ts';
export * from './price-data.ts';
export * from './rates.ts';
export * from './shipped-prices.ts';
export * from './usage.ts';
