import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import express from 'express';
import devServer from '../../server/index.js';

const ROOT = path.resolve(import.meta.dirname, '../../..');

/** Serves the build in `DEMO_DIST`, or a new one, on loopback: at `DEMO_PORT`, or any free port. */
export async function serveDemo(headers = {}) {
  const dist = path.resolve(process.env.DEMO_DIST || build());
  const app = express();
  devServer.mountDevServer(app);
  app.use(
    express.static(dist, { setHeaders: (response) => response.set(headers) }),
  );
  // Routes only: a missing file must stay a 404.
  app.get(/^[^.]*$/, (_request, response) =>
    response.sendFile('index.html', { root: dist, headers }),
  );

  const server = app.listen(Number(process.env.DEMO_PORT ?? 0), '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}

function build() {
  const dist = path.join(ROOT, 'tmp/e2e-dist');
  const vite = path.join(ROOT, 'node_modules/vite/bin/vite.js');
  execFileSync(
    process.execPath,
    [vite, 'build', '--configLoader=native', '--outDir', dist],
    {
      cwd: ROOT,
      env: { ...process.env, MAPBOX_ACCESS_TOKEN: '' },
    },
  );
  return dist;
}
