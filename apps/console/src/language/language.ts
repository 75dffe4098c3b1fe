import { useSyncExternalStore } from 'react';

export const LANGUAGES = {
  en: { name: 'English', tag: 'en' },
  zh: { name: '中文', tag: 'zh-CN' },
} as const;
export type Language = keyof typeof LANGUAGES;

const STORAGE_KEY = 'cch-language';
const listeners = new Set<() => void>();

function isLanguage(code: string | null | undefined): code is Language {
  return Object.hasOwn(LANGUAGES, code ?? '');
}

// A browser that is set to keep no site data throws on any use of its storage.
function remembered(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

let current: Language = [remembered(), ...navigator.languages.map((tag) => tag.split('-')[0])].find(isLanguage) ?? 'en';
document.documentElement.lang = LANGUAGES[current].tag;

export function chooseLanguage(language: Language): void {
  current = language;
  document.documentElement.lang = LANGUAGES[language].tag;
  for (const listener of listeners) listener();
  try {
    localStorage.setItem(STORAGE_KEY, language);
  } catch {
    // The choice then lasts until the page is closed.
  }
}

export function onLanguageChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function currentLanguage(): Language {
  return current;
}

export function useLanguage(): Language {
  return useSyncExternalStore(onLanguageChange, currentLanguage);
}
