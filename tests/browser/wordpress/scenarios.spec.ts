import { playScenarios, SCENARIO_GROUPS, scenariosIn } from '../../support/scenarios';
import { test } from '../../support/wordpress';

for (const group of SCENARIO_GROUPS) {
	test(`the ${group} scenarios`, ({ post }) => playScenarios(post, scenariosIn(group)));
}
