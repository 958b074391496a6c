import { FirefoxPostScreen, launchFirefox } from '../../support/firefox';
import { playScenarios, SCENARIO_GROUPS, scenariosIn } from '../../support/scenarios';
import { expect, test } from '../../support/wordpress';

// Those of the published page, and the guard's, are decided on the server.
const GROUPS = SCENARIO_GROUPS.filter((group) => group !== 'render' && group !== 'guard');

test('the editing scenarios in Firefox', async ({ page, site }) => {
	const firefox = await launchFirefox();
	try {
		const cookies = await page.context().cookies();
		await firefox.setCookie(...cookies.map(({ name, value, domain }) => ({ name, value, domain })));
		const tab = await firefox.newPage();
		const errors = [];
		tab.on('pageerror', (error) => errors.push(String(error)));
		for (const group of GROUPS) {
			await playScenarios(new FirefoxPostScreen(tab, site), scenariosIn(group));
		}
		expect(errors).toEqual([]);
	} finally {
		await firefox.close();
	}
});
