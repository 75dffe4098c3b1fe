import { type Language, useLanguage } from './language.ts';

export type Translated<Words> = Record<Language, Words>;

/** English gives the shape, so a word that another language lacks does not compile. */
export function defineWords<Words>(
  words: { en: Words } & Record<Exclude<Language, 'en'>, NoInfer<Words>>,
): Translated<Words> {
  return words;
}

export function useWords<Words>(words: Translated<Words>): Words {
  return words[useLanguage()];
}
