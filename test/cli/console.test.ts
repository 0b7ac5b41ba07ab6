import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { ibm1401 } from '../support/cli.js';
import { PAGE_FOLDER, serveConsole } from '../support/page.js';
import { scratchFolder } from '../support/tools.js';

/** Unlike fetch, this sends the path and the Host as they are given. */
async function ask(url, path, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), 'response');
  return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
}

describe('ibm1401 console', () => {
  it('gives out the page and the named files, as they now are, and nothing else', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'named.html'), 'OLD');
    writeFileSync(join(cwd, 'other.cd'), 'NOT NAMED');
    const url = await serveConsole(['named.html', '--encoding', 'h', '--tape', '2=blank.mt'], { cwd });
    expect((await ask(url, '/?from=here')).body).toBe(readFileSync(`${PAGE_FOLDER}/index.html`, 'utf8'));
    expect(JSON.parse((await ask(url, '/files.json')).body)).toEqual({
      version: 1,
      files: [
        { name: 'named.html', url: 'files/1' },
        { name: 'blank.mt', url: 'files/2', tape: 2 },
      ],
      setup: { encoding: 'h' },
    });
    writeFileSync(join(cwd, 'named.html'), 'NEW');
    expect(await ask(url, '/files/1')).toEqual({
      status: 200,
      type: 'application/octet-stream',
      body: 'NEW',
    });
    expect(await ask(url, '/files/2')).toMatchObject({ status: 200, body: '' });
    for (const path of [
      '/other.cd',
      '/files/3',
      '/files/../other.cd',
      '/../cli/ibm1401.js',
      '/%2e%2e/cli/ibm1401.js',
      '/%',
    ])
      expect([path, (await ask(url, path)).status]).toEqual([path, 404]);
    expect((await ask(url, '/files/1', { method: 'PUT' })).status).toBe(405);
  });

  it('refuses a foreign Host', async () => {
    const url = await serveConsole();
    const statusFor = async (host) => (await ask(url, '/files.json', { headers: { host } })).status;
    for (const host of ['example.test', 'localhost.example.test', '127.0.0.1.example.test:1401'])
      expect([host, await statusFor(host)]).toEqual([host, 403]);
    expect(await statusFor('localhost:8080')).toBe(200);
  });

  it('says when its port is taken', async () => {
    const { port } = new URL(await serveConsole());
    const { status, stderr } = ibm1401(['console', '--no-open', '--port', port]);
    expect(status).toBe(2);
    expect(stderr).toContain(`cannot serve on port ${port}: it is in use`);
  });

  it.each([
    [['missing.s'], 'cannot read missing.s'],
    [['examples'], 'it is a folder'],
    [['--port', '70000'], 'up to 65535'],
    [['--tape', '7=a.mt'], 'Choose from 1, 2, 3, 4, 5, 6'],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = ibm1401(['console', '--no-open', ...args]);
    expect(status).toBe(2);
    expect(stderr).toContain(message);
  });
});
