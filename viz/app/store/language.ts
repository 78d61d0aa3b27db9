import { computed, signal } from '@preact/signals';
import { setLanguage, type Language } from '../../../model/base/language/language.js';

const chosen = signal<Language>('en');

/** The app is drawn anew when it changes. Read it in a `computed` or `useMemo` outside the app that holds words. */
export const chosenLanguage = computed(() => chosen.value);

export function chooseLanguage(language: Language): void {
  setLanguage(language);
  document.documentElement.lang = language;
  chosen.value = language;
}
