import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import express from 'express';
import { ENV } from './shell.mjs';

// Each resolves, once it listens, to the function that stops it.

export async function serveBuild(app, port) {
  const dist = path.join(app, 'dist');
  const server = express()
    .use(express.static(dist))
    // Routes only: a missing file must stay a 404.
    .get(/^[^.]*$/, (_, response) =>
      response.sendFile('index.html', { root: dist }),
    )
    .listen(port, '127.0.0.1');
  await once(server, 'listening');
  return () => new Promise((resolve) => server.close(resolve));
}

export async function serveDevelopment(app, port) {
  const args = ['start', '--', '--host', '127.0.0.1', '--port', port];
  // Detached, so that one signal reaches npm and all that it starts.
  const child = spawn('npm', args, { cwd: app, env: ENV, detached: true });
  const closed = once(child, 'close');

  await new Promise((resolve, reject) => {
    let output = '';
    const listen = (chunk) => {
      output += chunk;
      if (/ready in|Serving on/.test(output)) resolve();
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    closed.then(() => reject(new Error(`npm start ended:\n${output}`)), reject);
  });
  return () => {
    process.kill(-child.pid);
    return closed;
  };
}
