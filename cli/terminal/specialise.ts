export {
  specialisationJson,
  specialisationLines,
  type Specialisation,
} from '../../viz/text/specialisation.js';
