import { describe, it } from 'node:test';
import { expect } from '@esm-bundle/chai';
import { landing, snapPoints, stopsOf } from '../../src/bottom-sheet/snap-points.ts';

describe('snap points', () => {
  it('are read as people type them', () => {
    for (const typed of [
      '0.25 0.5 200px content',
      '25%, 0,5; 200 PX,Content',
      '“.25,0.5,200,content”',
      [0.25, '50vh', 200, 'content'],
    ]) {
      expect(snapPoints.read(typed), String(typed)).to.deep.equal([0.25, 0.5, 200, 'content']);
    }
    for (const typed of ['', 'half', '0.5 -1', '150%', '0', '1,000px', {}]) {
      expect(snapPoints.read(typed), String(typed)).to.equal(undefined);
    }
  });

  it('stay between the chrome and the room, and below content listed after them', () => {
    const heights = (...points) =>
      stopsOf(points, { available: 800, content: 300, chrome: 90 }).map(({ height }) => height);
    expect(heights(2000, 10, 0.5, 1)).to.deep.equal([90, 400, 800]);
    expect(heights(0.5, 'content')).to.deep.equal([300]);
    expect(heights('content', 1)).to.deep.equal([300, 800]);
  });

  it('are chosen by where a release is heading', () => {
    const stops = [200, 400, 800].map((height) => ({ height }));
    const lands = (height, velocity) => landing(stops, height, velocity)?.height;
    expect([lands(450, 0), lands(450, 1500), lands(450, -1000)]).to.deep.equal([400, 800, 200]);
    expect([lands(450, -9000), lands(180, 0)]).to.deep.equal([200, 200]);
    expect([lands(180, -800), lands(90, 0)]).to.deep.equal([undefined, undefined]);
  });
});
