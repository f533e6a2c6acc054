import { chromium } from 'playwright-core';
import { findChromium } from './tools.js';

/** The machine's Chromium, headless, with its own network traffic switched off. */
export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chromium was found. Install it, or name it in JARCLASH_CHROMIUM.');
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath, args });
}
