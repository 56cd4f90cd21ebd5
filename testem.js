'use strict';

const { TEST_FLAGS, ensureBrowser } = require('./scripts/browser');
const { PATHS, startDevServer } = require('./tests/server');

// Far from UTC, so that any use of local time shows up as a wrong day.
process.env.TZ = 'America/Los_Angeles';

const config = {
  host: '127.0.0.1',
  disable_watching: true,
  launch_in_ci: ['Chrome'],
  launch_in_dev: ['Chrome'],
  browser_start_timeout: 120,
  browser_disconnect_timeout: 60,
  tap_quiet_logs: true,
  browser_paths: { Chrome: ensureBrowser() },
  browser_args: {
    Chrome: {
      ci: [
        ...TEST_FLAGS,
        '--headless',
        '--remote-debugging-port=0',
        '--window-size=1440,900',
        // Software WebGL pays for every pixel.
        '--force-device-scale-factor=0.5',
      ],
    },
  },
};

module.exports = async function () {
  const target = await startDevServer();
  const proxies = Object.fromEntries(
    PATHS.map((path) => [path, { target, changeOrigin: false }]),
  );
  return { ...config, proxies };
};
