import type { JSX } from 'preact';
import { shownName } from '../../../model/base/language/shown-name.js';
import { WAGON_TYPES } from '../../../model/base/fields.js';
import { t } from '../../../model/base/language/language.js';
import { SILHOUETTE_SIZE, SILHOUETTES } from '../../scene/silhouettes.js';
import { run } from '../store/session.js';
import { Swatch } from './label.js';
import { chosenBlock } from './state.js';
import { typeName } from './words.js';

const byName = new Intl.Collator('en', { numeric: true });

function symbols(): [JSX.Element, string][] {
  const { width, height } = SILHOUETTE_SIZE;
  return [
    ...WAGON_TYPES.map((type): [JSX.Element, string] => [
      <svg viewBox={`0 0 ${width} ${height}`}>
        <path d={SILHOUETTES[type]} />
      </svg>,
      typeName(type),
    ]),
    [<b class="placard">◆</b>, t`Dangerous goods; zoom in for the class`],
    [<span class="caution">◇</span>, t`Special track for dangerous goods`],
    [<b>H1</b>, t`Shunting engine`],
    [<b>L</b>, t`Train locomotive`],
    [<b>T</b>, t`Trimming engine`],
    [<i class="route train" />, t`Route set for a train`],
    [<i class="route" />, t`Route set for shunting`],
    [<i class="blade" />, t`The way that a switch lies`],
    [<i class="retarder" />, t`Retarder, released`],
    [<b class="step">2</b>, t`Retarder, braking at this step`],
    [<i class="ring" />, t`Incident in the last five minutes`],
    [<i class="halo" />, t`Risk: the larger, the more exposure an hour`],
    [<span class="alarm">✕</span>, t`Closed or damaged`],
  ];
}

export function Legend(): JSX.Element {
  const blocks = run.value.model.blocks.toSorted((a, b) => byName.compare(a.id, b.id));
  return (
    <aside class="card" id="legend" popover="auto" aria-label={t`Legend`}>
      <h2>{t`Blocks: press one to pick out its wagons`}</h2>
      <div class="blocks">
        {blocks.map((block) => (
          <button
            aria-pressed={block.id === chosenBlock.value}
            onClick={() => (chosenBlock.value = block.id === chosenBlock.value ? undefined : block.id)}
          >
            <Swatch block={block} />
            {shownName(block.id)}
          </button>
        ))}
      </div>
      <div class="symbols">
        {symbols().map(([symbol, meaning]) => (
          <>
            <span>{symbol}</span>
            {meaning}
          </>
        ))}
      </div>
    </aside>
  );
}
