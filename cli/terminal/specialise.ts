import {
  specialisationJson,
  specialisationLines,
  type Specialisation,
} from '../../viz/text/specialisation.js';

export {
  specialisationJson,
  specialisationLines,
  type Specialisation,
} from '../../viz/text/specialisation.js';
