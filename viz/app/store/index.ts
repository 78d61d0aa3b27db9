export { chooseLanguage, chosenLanguage } from './language.js';
export {
  canRedo,
  canUndo,
  isSimulating,
  change,
  open,
  playback,
  redo,
  reword,
  run,
  session,
  undo,
  type Session,
} from './session.js';
export { dockTab, drawerTab, selection, type Selection } from './view.js';
