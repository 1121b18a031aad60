import { button } from './dom.js';

const THEMES = ['auto', 'light', 'dark'];
const KEY = 'glassbox-theme';

/** Steps from the system's theme to light and dark. The choice is kept where the browser has storage for the page. */
export function themeButton(): HTMLButtonElement {
  let theme = THEMES.find((name) => name === stored((storage) => storage.getItem(KEY))) ?? 'auto';
  const apply = (): void => {
    document.documentElement.dataset['theme'] = theme;
    element.textContent = `Theme: ${theme}`;
  };
  const element = button('quiet', '', () => {
    theme = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length]!;
    stored((storage) => storage.setItem(KEY, theme));
    apply();
  });
  apply();
  return element;
}

function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
