import { type MantineColorScheme, useMantineColorScheme } from '@mantine/core';
import { type Icon, IconLanguage, IconLogout } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { chooseLanguage, LANGUAGES, type Language, useLanguage } from '../../language/language.ts';
import type { Translated } from '../../language/words.ts';
import { useListedPages } from '../listed-pages.ts';
import { SCHEME_ICONS } from '../preferences.tsx';
import { signOut } from '../sign-out.ts';
import { frameWords } from '../words.ts';
import type { Searchable } from './search.ts';

export interface Command extends Searchable {
  label: string;
  group: string;
  icon: Icon;
  run(): void;
}

function translated(pick: (words: (typeof frameWords)['en']) => string): Translated<string> {
  return { en: pick(frameWords.en), zh: pick(frameWords.zh) };
}

export function useCommands(): Command[] {
  const language = useLanguage();
  const navigate = useNavigate();
  const { setColorScheme } = useMantineColorScheme();
  const command = (name: Translated<string>, group: Translated<string>, icon: Icon, run: () => void): Command => ({
    label: name[language],
    group: group[language],
    names: Object.values(name),
    otherWords: Object.values(group),
    icon,
    run,
  });

  const pages = useListedPages().map(({ to, title, keywords = {}, section, icon }) => {
    const group = translated((words) => words.sections[section]);
    const open = command(title, group, icon, () => void navigate({ to }));
    return { ...open, otherWords: open.otherWords.concat(...Object.values<string[]>(keywords)) };
  });
  const schemes = (Object.keys(SCHEME_ICONS) as MantineColorScheme[]).map((scheme) => {
    const name = translated((words) => words.schemes[scheme]);
    const group = translated((words) => words.appearance);
    return command(name, group, SCHEME_ICONS[scheme], () => setColorScheme(scheme));
  });
  const languages = (Object.keys(LANGUAGES) as Language[]).map((choice) => {
    const name = translated((words) => words.languages[choice]);
    const group = translated((words) => words.language);
    return { ...command(name, group, IconLanguage, () => chooseLanguage(choice)), label: LANGUAGES[choice].name };
  });
  const account = translated((words) => words.account);
  const leave = translated((words) => words.signOut);
  return [...pages, ...schemes, ...languages, command(leave, account, IconLogout, signOut)];
}
