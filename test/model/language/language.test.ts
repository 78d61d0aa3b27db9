import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { setLanguage, t, translated } from '../../../model/base/language/language.js';
import { Calendar } from '../../../model/base/time.js';
import { wagonCount } from '../../../sim/yard/checks/describe-obstacle.js';
import { counted, formatNumber } from '../../../viz/text/format.js';

beforeEach(() => setLanguage('uk'));
afterEach(() => setLanguage('en'));

describe('in Ukrainian', () => {
  it.each([
    [0, 'вагонів'],
    [1, 'вагон'],
    [2, 'вагони'],
    [5, 'вагонів'],
    [11, 'вагонів'],
    [21, 'вагон'],
    [34, 'вагони'],
    [112, 'вагонів'],
  ])('counts %i %s', (count, noun) => {
    expect(counted(count, 'wagon')).toBe(`${count} ${noun}`);
    expect(wagonCount(count)).toBe(`${count} ${noun}`);
  });

  it('writes numbers with spaces and a decimal comma', () => {
    expect(formatNumber(1234567.89, 1)).toBe('1\u00a0234\u00a0567,9');
    expect(t`${2.5} h`).toBe('2,5 год');
    expect(t`Train ${'2.5'}`).toBe('Поїзд 2.5');
  });

  it('puts a counted noun in the case that its sentence needs', () => {
    const waits = (count: number) => t`Track ${7} waits for room to re-hump ${counted(count, 'wagon')}.`;
    expect(waits(1021)).toMatch(/розпуску 1\s021 вагона\.$/);
    expect(waits(3)).toMatch(/розпуску 3 вагонів\.$/);
  });

  it('says "об" before eleven o’clock', () => {
    expect([t`At ${'11:05'} ${'…'}.`, t`At ${'12:11'} ${'…'}.`]).toEqual(['Об 11:05 ….', 'О 12:11 ….']);
  });

  it('labels times for people, and writes them for files as ever', () => {
    const calendar = new Calendar('08:00');
    const atS = 19.25 * 3600;
    expect(calendar.label(atS)).toBe('03:15 (доба 2)');
    expect([calendar.format(atS), calendar.exactly(0)]).toEqual(['day 2 03:15', 'day 1 08:00']);
  });

  it('falls back to the English', () => {
    expect(t`No catalogue has ${1} of these ## hint`).toBe('No catalogue has 1 of these');
  });
});

describe('in either language', () => {
  it('leaves a value as it is, whatever it holds', () => {
    const id = '{0} $& # ## x';
    expect(t`Train ${id}`).toBe(`Поїзд ${id}`);
    setLanguage('en');
    expect(t`Train ${id}`).toBe(`Train ${id}`);
  });

  it('reads a table in the language of the moment', () => {
    const table = translated(() => ({ change: t`Change ## of a figure` }));
    expect({ ...table }).toEqual({ change: 'Зміна' });
    setLanguage('en');
    expect({ ...table }).toEqual({ change: 'Change' });
  });
});
