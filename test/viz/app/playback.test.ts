import { Subject } from 'rxjs';
import { expect, test } from 'vitest';
import { Playback } from '../../../viz/app/store/playback.js';

test('time runs only while playing, stops at the end, and starts again from there', () => {
  const frames = new Subject();
  const playback = new Playback(() => 100, frames);
  frames.next(0.1);
  expect(playback.state.atS).toBe(0);
  playback.toggle();
  frames.next(0.1);
  playback.shiftSpeed(1);
  frames.next(0.1);
  expect(playback.state).toEqual({ atS: 18, playing: true, speed: 120 });
  playback.seek(95);
  frames.next(0.1);
  expect(playback.state).toMatchObject({ atS: 100, playing: false });
  playback.toggle();
  expect(playback.state).toMatchObject({ atS: 0, playing: true });
});
