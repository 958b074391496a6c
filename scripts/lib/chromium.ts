import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';
import { findProgram } from './programs';

/** The headless shell comes first: it opens a page in a fraction of the time. */
const NAMES = [
	'chromium-headless-shell',
	'chromium',
	'chromium-browser',
	'google-chrome',
	'google-chrome-stable',
];

function findChromium() {
	return [process.env.CHROMIUM, findProgram(NAMES), chromium.executablePath()].find(
		(path) => path && existsSync(path),
	);
}

function installChromium() {
	const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
	const command = canUseApt
		? 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-dejavu-core'
		: 'npx playwright install --no-shell chromium';
	execSync(command, { stdio: 'inherit' });
	return findChromium();
}

/** Starts a Chromium that can reach loopback only, since real posts name outside hosts. */
export function launchOptions(): LaunchOptions {
	return {
		executablePath: findChromium() ?? installChromium(),
		args: [
			'--disable-gpu',
			'--disable-quic',
			'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
		],
	};
}
