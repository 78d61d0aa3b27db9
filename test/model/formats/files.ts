import { parseScenario } from '../../../model/formats/read-scenario.js';
import { InputError } from '../../../model/base/problems.js';
import { name } from '../../../model/base/fields.js';

/** Whether a scenario can call something by just this text. */
export const isName = (text) => name.safeParse(text).data === text;

export const YARD = `version: 1
yard:
  reception: { tracks: [{ count: 2, capacityWagons: 20 }] }
  sorting: { tracks: [{ count: 4, capacityWagons: 20 }] }
  departure: { tracks: [{ count: 2, capacityWagons: 20 }] }
`;

export const fileOf = (name, content) => ({ name, bytes: Buffer.from(content) });

export function readFolder(files) {
  const open = async (name) => {
    if (!(name in files)) throw new InputError(`${name}: there is no such file`);
    return fileOf(name, files[name]);
  };
  return parseScenario(fileOf('scenario.yaml', files['scenario.yaml']), open, () => undefined);
}
