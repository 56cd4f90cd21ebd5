import { once } from 'node:events';
import express from 'express';
import { chromium } from 'playwright-core';
import { BROWSER_FLAGS, ensureBrowser } from '../scripts/browser.js';
import { Visit } from './visit.mjs';

/** One Chromium, and a server for the build. */
export async function openBrowser(dist, { port, profile }) {
  const server = express().use(express.static(dist)).listen(port, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({
    executablePath: ensureBrowser(),
    args: BROWSER_FLAGS,
  });

  return {
    version: browser.version(),

    /** Runs `use` on a new page that is ready to mount `setup`. */
    async visit(setup, use) {
      const page = await browser.newPage();
      try {
        const visit = new Visit(
          page,
          await page.context().newCDPSession(page),
          profile,
        );
        await visit.open(`http://127.0.0.1:${server.address().port}/`, setup);
        const result = await use(visit);
        visit.assertNoErrors();
        return result;
      } finally {
        await page.close();
      }
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}
