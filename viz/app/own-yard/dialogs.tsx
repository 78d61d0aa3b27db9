import type { JSX } from 'preact';
import { chosenLanguage } from '../store/language.js';
import { columnQuestions, lastOpened, openAsChosen } from '../work/opening.js';
import { editedYard } from '../work/own-yard-start.js';
import { Failure } from '../work/parts.js';
import { ColumnDialog } from './column-dialog.js';
import { YardEditor } from './editor.js';
import { pasteInDoubt, pasting, takeAsChosen } from './pasting.js';

export function OwnYardDialogs(): JSX.Element {
  const [paste, questions] = [pasteInDoubt.value, columnQuestions.value];
  return (
    <div key={chosenLanguage.value}>
      {editedYard.value && <YardEditor />}
      {paste && (
        <ColumnDialog
          questions={paste.questions}
          onRead={(_, shown) => takeAsChosen(paste, shown)}
          onClose={() => (pasteInDoubt.value = pasting.error.value = undefined)}
        >
          <Failure task={pasting} />
        </ColumnDialog>
      )}
      {questions && (
        <ColumnDialog
          questions={questions}
          earlier={lastOpened.value?.choices}
          onRead={openAsChosen}
          onClose={() => (columnQuestions.value = undefined)}
        />
      )}
    </div>
  );
}
