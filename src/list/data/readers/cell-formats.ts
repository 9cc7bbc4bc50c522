// Writes a workbook's numbers as its number formats say, in a way that the list can read again.

/** The formats that a workbook names only by number. Of a date's or a time's, only the letters matter. */
const BUILT_IN: Record<number, string> = {
  ...{
    1: '0',
    2: '0.00',
    3: '#,##0',
    4: '#,##0.00',
    5: '$#,##0',
    6: '$#,##0',
    7: '$#,##0.00',
    8: '$#,##0.00',
  },
  ...{ 9: '0%', 10: '0.00%', 18: 'h', 19: 'hs', 20: 'h', 21: 'hs', 22: 'dh', 32: 'h', 33: 'hs' },
  ...{ 37: '#,##0', 38: '#,##0', 39: '#,##0.00', 40: '#,##0.00', 41: '#,##0', 42: '$#,##0' },
  ...{ 43: '#,##0.00', 44: '$#,##0.00', 45: 'ms', 46: '[h]s', 47: 'ms' },
};
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/** From day 0 of each date system to 1970. */
const [DAYS_FROM_1900, DAYS_FROM_1904] = [25_569, 24_107];
/** Excel counts a 29 February 1900 that never was. */
const LEAP_DAY_1900 = 60;
const DAY_SECONDS = 86_400;
const LAST_DAY = 2_958_466;

export type CellFormat = (value: number) => string;

const padded = (count: number): string => String(Math.floor(count)).padStart(2, '0');

function dateFormat(letters: string, is1904: boolean): CellFormat {
  const hasTime = /[hs]/.test(letters);
  const hasDay = /[dy]/.test(letters) || !hasTime;
  const isSpan = !hasDay && (letters.includes('[') || !letters.includes('h'));
  return (days) => {
    const seconds = Math.round(Math.abs(days) * DAY_SECONDS);
    if (isSpan)
      return `${days < 0 ? '-' : ''}${Math.floor(seconds / 3600)}:${padded((seconds / 60) % 60)}:${padded(seconds % 60)}`;
    if (!(Math.abs(days) < LAST_DAY)) return String(days);
    const shift = is1904
      ? DAYS_FROM_1904
      : DAYS_FROM_1900 - Number(days >= 1 && days < LEAP_DAY_1900);
    const [day, time] = new Date((Math.sign(days) * seconds - shift * DAY_SECONDS) * 1000)
      .toISOString()
      .split('T');
    const clock = time.slice(0, letters.includes('s') ? 8 : 5);
    return hasDay ? (hasTime ? `${day} ${clock}` : day) : clock;
  };
}

function numberFormat(section: string, letters: string, lang: string): CellFormat {
  const [digits = '', whole = '', fraction = ''] = /([#0,]*[#0])(?:\.([#0]+))?/.exec(letters) ?? [];
  // Fractions, powers of ten and thousands that are left out show in full.
  const isPlain = !digits || /[?#0]\/|e[-+]|[#0],(?![#0])/.test(letters);
  const { format } = new Intl.NumberFormat(lang, {
    numberingSystem: 'latn',
    useGrouping: !isPlain && whole.includes(','),
    ...(isPlain
      ? { maximumSignificantDigits: 15 }
      : {
          style: letters.includes('%') ? 'percent' : 'decimal',
          minimumIntegerDigits: Math.min(whole.replace(/[#,]/g, '').length || 1, 21),
          minimumFractionDigits: Math.min(fraction.replace(/#/g, '').length, 20),
          maximumFractionDigits: Math.min(fraction.length, 20),
        }),
  });
  const shown = section.replace(/\[\$([^\]-]*)[^\]]*]/, '$1').replace(/\[.*?]|["\\]/g, '');
  const sign = /[A-Z]{0,2}\p{Sc}|\b[A-Z]{3}\b|kr\.?|z\u0142|K\u010d/u.exec(isPlain ? '' : shown);
  const isBefore = sign && sign.index < shown.search(/[#0]/);
  return (value) => {
    // Some languages put marks of direction around a number.
    const text = format(Math.abs(value)).replace(/\p{Cf}/gu, '');
    const minus = value < 0 && /[1-9]/.test(text) ? '-' : '';
    return minus + (!sign ? text : isBefore ? sign[0] + text : `${text}\u00a0${sign[0]}`);
  };
}

export function cellFormat(
  id: number,
  own: string | undefined,
  lang: string,
  is1904: boolean,
): CellFormat {
  const code = own ?? BUILT_IN[id] ?? (isBuiltInDate(id) ? 'd' : '');
  const [section] = /^("[^"]*"|\\.|[^;])*/.exec(code)!;
  // Without quoted text, colours and conditions. Brackets around h, m or s mean elapsed time.
  const letters = section
    .toLowerCase()
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+])[^\]]*]|general|boolean|am\/pm/g, '');
  return /[dmyhs]/.test(letters)
    ? dateFormat(letters, is1904)
    : numberFormat(section, letters, lang);
}
