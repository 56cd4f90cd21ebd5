import { exec, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';

export const ENV = {
  ...process.env,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  // Shaped like a token. The browser can reach nothing that would check it.
  MAPBOX_ACCESS_TOKEN: `pk.${btoa('{"u":"test","a":"test"}')}.test`,
};

/** Runs a command and returns its output, which shows only if it fails. */
export function run(cwd, command, ...args) {
  const started = Date.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: ENV,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const line = [command, ...args].join(' ');
  if (status !== 0)
    throw new Error(`${line} failed:\n${error ?? stdout + stderr}`);
  console.log(`${Math.round((Date.now() - started) / 1000)} s\t${line}`);
  return stdout + stderr;
}

/** Runs command lines side by side, as each keeps only one core busy. */
export async function runTogether(cwd, lines) {
  const started = Date.now();
  const results = await Promise.allSettled(
    lines.map(async (line) => {
      await promisify(exec)(line, { cwd, env: ENV, maxBuffer: Infinity });
      console.log(`${Math.round((Date.now() - started) / 1000)} s\t${line}`);
    }),
  );
  const failure = results.find(({ reason }) => reason)?.reason;
  if (failure) throw new Error(failure.message + failure.stdout);
}

export const ember = (cwd, ...args) =>
  run(cwd, 'node_modules/.bin/ember', ...args);
