// Draws the photo demo's pictures, and makes up an album of them.
import { mkdirSync, writeFileSync } from 'node:fs';

const PICTURES = 61;
const PHOTOS = 6000;
const SHAPES = [
  [3, 2],
  [4, 3],
  [2, 3],
  [16, 9],
  [1, 1],
  [3, 2],
  [3, 4],
  [5, 2],
];
const SCENES = [
  // name, the sky's hues from top to horizon, the land's hue, lightness
  ['Hills at dawn', 255, 25, 280, 66],
  ['Green valleys at noon', 205, 190, 135, 72],
  ['Dunes in the evening', 345, 40, 22, 64],
  ['Islands in the mist', 195, 170, 200, 76],
  ['Mountains at night', 240, 265, 230, 28],
  ['Moorland in autumn', 210, 45, 35, 70],
  ['Snowy ridges', 215, 200, 215, 80],
];

/** The same numbers at every run. */
const diceFrom = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647;

function draw([, top, horizon, land, light], width, height, roll) {
  const ridges = [0, 1, 2, 3].map((layer) => {
    const level = height * (0.5 + layer * 0.12);
    const step = 50 + layer * 25;
    const points = Array.from({ length: Math.ceil(width / step) + 2 }, (_, at) => [
      (at - 0.5) * step,
      Math.round(level + (roll() - 0.5) * height * 0.26),
    ]);
    const curves = points.slice(1).map(([x, y], at) => {
      const [fromX, fromY] = points[at];
      return `Q${fromX} ${fromY} ${(fromX + x) / 2} ${(fromY + y) / 2}`;
    });
    const color = `hsl(${land} 34% ${Math.round(light * (0.82 - layer * 0.17))}%)`;
    return `<path fill="${color}" d="M-99 ${height}V${level}${curves.join('')}H${width}V${height}"/>`;
  });
  const sun = [width * (0.2 + roll() * 0.6), height * (0.2 + roll() * 0.2), 16 + roll() * 22];
  const [cx, cy, r] = sun.map(Math.round);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">
<linearGradient id="sky" x2="0" y2=".7"><stop stop-color="hsl(${top} 55% ${light - 14}%)"/><stop offset="1" stop-color="hsl(${horizon} 80% ${light + 10}%)"/></linearGradient>
<rect width="100%" height="100%" fill="url(#sky)"/><circle cx="${cx}" cy="${cy}" r="${r}" fill="#fff6dd" opacity=".9"/>${ridges.join('')}</svg>`;
}

export function writePhotos(folder) {
  const roll = diceFrom(20261224);
  mkdirSync(`${folder}/pictures`, { recursive: true });
  const pictures = Array.from({ length: PICTURES }, (_, at) => {
    const [across, down] = SHAPES[at % SHAPES.length];
    const scene = SCENES[at % SCENES.length];
    const [width, height] = [Math.round((300 * across) / down), 300];
    writeFileSync(`${folder}/pictures/${at}.svg`, draw(scene, width, height, roll));
    return { file: `${at}.svg`, title: scene[0], width, height };
  });
  let taken = Date.UTC(2026, 11, 20);
  let shown = 0;
  const photos = Array.from({ length: PHOTOS }, () => ({
    ...pictures[(shown += 1 + Math.floor(roll() * 5)) % PICTURES],
    taken: new Date((taken -= roll() ** 3 * 4e8)).toISOString().slice(0, 10),
  }));
  writeFileSync(`${folder}/photos.json`, JSON.stringify(photos));
}
