import type { JSX } from 'preact';
import { Header } from './header.js';
import { MapEditor } from './map/editor.js';
import { chosenLanguage } from './store/language.js';
import { OpenPanel, TabButtons } from './tabs.js';
import { TimeBar } from './time/time-bar.js';
import { ClassDialog } from './training/class-dialog.js';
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
          <TabButtons side="dock" />
          <OpenPanel side="dock" />
        </div>
        <OpenPanel side="drawer" />
      </div>
      <TimeBar />
      <MapEditor />
      <ClassDialog />
    </div>
  );
}
