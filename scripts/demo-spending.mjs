// The payments of a made-up town. Every supplier is invented, and each run gives the same rows.
const ROWS = 20_000;

const WORK = {
  Housing: ['roof repairs', 'boiler servicing', 'fire door inspections', 'damp surveys'],
  Highways: ['resurfacing', 'street lighting', 'winter gritting', 'drain clearing'],
  Libraries: ['new books', 'shelving', 'public computers', 'a reading programme'],
  Parks: ['tree planting', 'playground repairs', 'grass cutting', 'a café kiosk'],
  Schools: ['school meals', 'classroom furniture', 'bus passes', 'music lessons'],
  Waste: ['bin collection', 'recycling sacks', 'vehicle hire', 'compost screening'],
};
const NAMES = [
  'Alder',
  'Bramble',
  'Cobble',
  'Dovetail',
  'Émail',
  'Fallow',
  'Gable',
  'Heron',
  'Ironbell',
];
const TRADES = ['& Daughters', 'Works', 'Supplies', 'Co-operative', 'Services, North', 'Partners'];
const PLACES = ['Mill Quarter', 'Old Harbour', 'North Common', 'Station Ward', 'the town centre'];
const DETAILS = [
  '',
  '',
  ' The work was finished ahead of the agreed date.',
  ' This is the second of three instalments, paid after an inspection on site.',
  ' The price includes materials, the removal of waste and a twelve-month guarantee, and was the lowest of four tenders that met the specification.',
];

export function spendingRows() {
  let seed = 7;
  const random = () => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32;
  const oneOf = (choices) => choices[Math.floor(random() * choices.length)];
  const pounds = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' });
  const rows = Array.from({ length: ROWS }, (_, at) => {
    const department = oneOf(Object.keys(WORK));
    const day = new Date(Date.UTC(2026, 0, 1 + Math.floor((at / ROWS) * 365)));
    const isRefund = random() < 0.02;
    return [
      day.toLocaleDateString('en-GB', { timeZone: 'UTC' }),
      department,
      `${oneOf(NAMES)} ${oneOf(TRADES)}`,
      pounds.format((isRefund ? -1 : 1) * 10 ** (1.5 + random() * 3.4)),
      `${isRefund ? 'Refund' : 'Payment'} for ${oneOf(WORK[department])} in ${oneOf(PLACES)}.${oneOf(DETAILS)}`,
      `https://example.org/${10_001 + at}`,
    ];
  });
  return [['Date', 'Department', 'Supplier', 'Amount', 'Description', 'Invoice'], ...rows];
}
