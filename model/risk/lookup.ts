import { t } from '../base/language/language.js';
import type { Problems } from '../base/problems.js';
import { DEFAULT_MEMBERSHIPS, DEFAULT_NETWORK } from './default-network.js';
import { strideOf, type Factor } from './inference.js';
import { CRISP_STATES, FUZZY_INPUTS, USUAL, type FuzzyInput, type Readings } from './inputs.js';
import { blendOf, statesOf, type Membership } from './membership.js';
import { compileNetwork, NETWORK_PATH } from './network.js';
import type { RiskData } from './schema.js';

type Memberships = Readonly<Record<FuzzyInput, Membership>>;

/** A network after inference, which leaves only a table over its inputs. */
export class RiskLookup {
  readonly usualChance: number;
  private readonly strides: readonly number[];

  constructor(
    private readonly chances: Factor,
    readonly memberships: Memberships,
  ) {
    this.strides = chances.variables.map((variable) => strideOf(chances.variables, variable));
    this.usualChance = this.chance(USUAL, 0, 0);
  }

  /** How many times the usual rate. A fuzzy input's degrees of membership are the chances of its states. */
  relativeRate(readings: Readings): number {
    return this.chance(readings, 0, 0) / this.usualChance;
  }

  private chance(readings: Readings, depth: number, offset: number): number {
    const { variables, values } = this.chances;
    if (depth === variables.length) return values[offset];
    const { id, states } = variables[depth];
    const given = (state: string): number =>
      this.chance(readings, depth + 1, offset + states.indexOf(state) * this.strides[depth]);
    const reading = readings[id as keyof Readings];
    if (typeof reading === 'string') return given(reading);
    const points = this.memberships[id as FuzzyInput];
    const { lower, upper, share } = blendOf(points, reading);
    const low = given(points[lower].is);
    return points[lower].is === points[upper].is ? low : low + share * (given(points[upper].is) - low);
  }
}

const CONSTANT = new RiskLookup({ variables: [], values: Float64Array.of(1) }, DEFAULT_MEMBERSHIPS);

let builtIn: RiskLookup | undefined;

/** A scenario's own network is checked even where `constant` sets it aside. */
export function compileRisk(risk: RiskData, problems: Problems): RiskLookup {
  const isOwn = risk.network ?? risk.memberships;
  const lookup = isOwn ? lookupOf(risk, problems) : (builtIn ??= lookupOf(risk, problems));
  return lookup && !risk.constant ? lookup : CONSTANT;
}

function lookupOf({ network, memberships: own }: RiskData, problems: Problems): RiskLookup | undefined {
  const problemsBefore = problems.count;
  const memberships = { ...DEFAULT_MEMBERSHIPS };
  for (const id of FUZZY_INPUTS) {
    const points = own?.[id];
    if (!points) continue;
    memberships[id] = points;
    if (!network) checkStates(id, points, problems);
  }
  if (problems.count > problemsBefore) return undefined;
  const inputs = [
    ...Object.entries(CRISP_STATES).map(([id, states]) => ({ id, states })),
    ...FUZZY_INPUTS.map((id) => ({
      id,
      states: statesOf((network ? memberships : DEFAULT_MEMBERSHIPS)[id]),
    })),
  ];
  const chances = compileNetwork(inputs, network ?? DEFAULT_NETWORK, problems);
  const lookup = chances && new RiskLookup(chances, memberships);
  if (lookup?.usualChance !== 0) return lookup;
  const message = t`gives no chance of an accident in usual conditions, against which all others are measured`;
  problems.add(NETWORK_PATH, message);
  return undefined;
}

function checkStates(id: FuzzyInput, points: Membership, problems: Problems): void {
  const known = statesOf(DEFAULT_MEMBERSHIPS[id]);
  points.forEach(({ is }, at) => {
    const message = t`the built-in network has no state "${is}" for ${id}; choose from ${known.join(', ')}`;
    if (!known.includes(is)) problems.add(['risk', 'memberships', id, at, 'is'], message);
  });
}
