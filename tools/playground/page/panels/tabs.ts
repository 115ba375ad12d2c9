import { byId } from '../dom.js';

/** Makes the tabs in `list` show their panels, and calls `onChange` after each switch. */
export function setUpTabs(list: HTMLElement, onChange: () => void): void {
  const tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];

  const choose = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls')!).hidden = tab !== chosen;
    }
    chosen.focus();
    onChange();
  };

  tabs.forEach((tab, index) => {
    const targets: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    tab.addEventListener('click', () => choose(tab));
    tab.addEventListener('keydown', (event) => {
      const target = targets[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      choose(tabs.at(target)!);
    });
  });
}
