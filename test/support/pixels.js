import { executeServerCommand } from '@web/test-runner-commands';
import { painted } from './page.js';

/** Takes a screenshot. Returns a function that gives the red, from 0 to 255, at a point of it. */
export async function screenshot() {
  await painted();
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data, width } = context.getImageData(0, 0, image.width, image.height);
  return (x, y) => data[4 * (Math.floor(y) * width + Math.floor(x))];
}
