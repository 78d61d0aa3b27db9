// Writes telegrams with arithmetic of its own, so that the reader is checked against something else.

export function wagonNumber(serial) {
  const digits = [...String(serial)].flatMap((digit, at) => [...String(digit * (at % 2 ? 1 : 2))]);
  return `${serial}${(100 - digits.reduce((sum, digit) => sum + Number(digit), 0)) % 10}`;
}

const padded = (value, width) => String(value).padStart(width, '0');
const total = (wagons, of) => wagons.reduce((sum, wagon) => sum + of(wagon), 0);

/** Tares are in tenths of a tonne and lengths in hundredths of 14 m, as in message 904. */
export const wagonOf = (serial, more = {}) => ({
  serial,
  net: 60,
  station: '45001',
  cover: 0,
  mark: 0,
  tare: 240,
  length: 99,
  note: 'COБCTB',
  ...more,
});

export function telegramOf(
  wagons,
  { code = '02', train = 2101, consist = 12, side = 1, time = '02 03 07 10', hasTares = true } = {},
) {
  const gross = Math.ceil(total(wagons, ({ net, tare }) => 10 * net + tare) / 10);
  const length = Math.ceil(total(wagons, (wagon) => wagon.length) / 100);
  const cover = wagons.find((wagon) => wagon.cover > 2)?.cover ?? 0;
  const lines = wagons.map((wagon, at) =>
    [
      padded(at + 1, 2),
      wagonNumber(wagon.serial),
      code === '02' ? 1 : '0221',
      padded(wagon.net, 3),
      `${wagon.station}  10000 1111 0 ${wagon.cover} ${wagon.mark} 0 00/00 00000`,
      code === '904' || !hasTares ? '000' : padded(wagon.tare / 10, 3),
      wagon.note,
      ...(code === '904' ? [padded(wagon.tare, 4), padded(wagon.length, 4), '0700'] : []),
    ].join(' '),
  );
  const head = `(:${code} 4100 ${train} 4670 ${consist} 4100 ${side} ${time} ${padded(length, 3)} ${padded(gross, 4)} ${cover} 0000 0 0`;
  return `${[head, ...lines].join('\n')}:)\n`;
}
