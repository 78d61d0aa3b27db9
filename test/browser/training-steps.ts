import { describeOption } from '../../viz/text/shift-exercise.js';

/** Takes in the page the decisions that were taken in `shift`, from one number up to another. */
export async function decide(panel, { model }, { decisions }, from = 0, to = decisions.length) {
  for (let at = from; at < to; at++) {
    const { options, chosen } = decisions[at];
    await panel.getByText(`Decision ${at + 1},`).waitFor();
    await panel.getByRole('button', { name: describeOption(model, options[chosen]) }).click();
  }
}
