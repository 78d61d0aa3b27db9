import type { JSX } from 'preact';
import { t } from '../../model/base/language/language.js';
import { Header } from './header.js';
import { DOCK, DRAWER } from './panels.js';
import { chosenLanguage, dockTab, drawerTab } from './store/index.js';
import { OpenPanel, TabButtons } from './tabs.js';
import { TimeBar } from './time/time-bar.js';
import { YardView } from './yard/yard-view.js';

/** Words are made while rendering, so a new language mounts everything anew. What must last lives in signals. */
export function App(): JSX.Element {
  return (
    <div class="app" key={chosenLanguage.value}>
      <Header />
      <div class="middle">
        <div class="stage">
          <div class="scene">
            <YardView />
          </div>
          <TabButtons panels={DOCK} chosen={dockTab} label={t`Charts`} />
          <OpenPanel panels={DOCK} chosen={dockTab} kind="dock" />
        </div>
        <OpenPanel panels={DRAWER} chosen={drawerTab} kind="drawer" />
      </div>
      <TimeBar />
    </div>
  );
}
