import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

const FILES = {
  'plain.json': '[{ "name": "Jay" }]',
  'markup.json': '[{ "name": "<a href=\\"/\\">Jay</a><table><script>" }, ]',
  'utf16.json': Buffer.from('\ufeff[{ "name": "Jay" }]', 'utf16le'),
  'lines.jsonl': '{ "name": "Jay" }\n{ "name": "Rook" }\n',
  'one-line.JSONL': '{ "name": "Jay" }',
  'table.tsv': 'name\tfamily\nJay\tCrows\nRook\tCrows\n',
  'markup.csv': 'name,note\nJay,"<html><body>blue</body></html>"\n',
};
const CSV = 'name,family\nJay,Crows\nRook,Crows\n';
const REFUSED = /not allowed to upload this file type/;

export function describeUploads({ site }) {
  describe('uploading data', () => {
    it('is allowed to an Editor, and the file is served as it was', async () => {
      for (const [name, content] of Object.entries({ ...FILES, 'table.csv': CSV })) {
        const { url, refusal } = await site.upload(name, content, 'editor');
        assert.equal(refusal, undefined, name);
        const served = await (await site.fetch(url)).arrayBuffer();
        assert.deepEqual(Buffer.from(served), Buffer.from(content), name);
      }
    });

    it("is refused to an Author, but for the CSV of WordPress's own list", async () => {
      for (const [name, content] of Object.entries(FILES))
        assert.match((await site.upload(name, content, 'author')).refusal ?? name, REFUSED);
      assert.match((await site.upload('birds.csv', CSV, 'author')).url, /birds\.csv$/);
    });

    it('is refused for a picture named as data, and for other kinds of text', async () => {
      const gif = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');
      assert.match((await site.upload('picture.json', gif, 'editor')).refusal, REFUSED);
      assert.match((await site.upload('data.yaml', 'a: 1', 'editor')).refusal, REFUSED);
    });
  });
}
