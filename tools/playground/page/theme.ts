import { byId } from './dom.js';

const STORAGE_KEY = 'pyideas-playground-theme';

/** Browsers can be set to refuse storage. The choice then lasts until the page is closed. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function setUpThemeMenu(): void {
  const menu = byId<HTMLSelectElement>('theme');
  const apply = (): void => {
    document.documentElement.dataset.theme = menu.value;
  };
  const stored = withStorage((storage) => storage.getItem(STORAGE_KEY));
  menu.value = stored === 'light' || stored === 'dark' ? stored : 'system';
  apply();
  menu.addEventListener('change', () => {
    apply();
    withStorage((storage) => storage.setItem(STORAGE_KEY, menu.value));
  });
}
