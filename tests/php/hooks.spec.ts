import { expect, test } from '../support/site-test';

/** Calls each callback of ours that is registered, and gives the names of their hooks and all that went wrong. */
const CALL_EVERY_HOOK = String.raw`
	wp_set_current_user(1);
	require_once ABSPATH . 'wp-admin/includes/template.php';
	$GLOBALS['plugin_page'] = 'verbatim-editor';
	$GLOBALS['title'] = 'Settings';
	VerbatimEditor\Settings\Page::addToMenu();
	VerbatimEditor\Settings\Page::registerSetting();
	// These add callbacks while they run.
	apply_filters('the_content', "<code>a\nb</code>");

	$isOurs = function ($function) {
		$owner = is_array($function) ? $function[0] : $function;
		if ($owner instanceof Closure) {
			return strpos((string) (new ReflectionFunction($owner))->getFileName(), '/verbatim-editor/') !== false;
		}
		return strpos(is_object($owner) ? get_class($owner) : $owner, 'VerbatimEditor') === 0;
	};
	$ours = [['[bctt]', $GLOBALS['shortcode_tags']['bctt']]];
	foreach ($GLOBALS['wp_filter'] as $name => $hook) {
		foreach (array_filter(array_column(array_merge(...$hook->callbacks), 'function'), $isOurs) as $function) {
			$ours[] = [$name, $function];
		}
	}

	$odd = [null, false, 7, 1.5, 'a=b', [], [[1], new stdClass()], new stdClass(), get_post(1)];
	$calls = [[]];
	foreach ($odd as $first) {
		$calls[] = [$first];
		foreach ($odd as $other) {
			$calls[] = [$first, $other, $other, $other];
		}
	}

	// These check a nonce first, and end the request without one.
	$guarded = ['wp_ajax_verbatim_editor_kses', 'wp_ajax_verbatim_editor_block_library', 'wp_ajax_verbatim_editor_dismiss_welcome', 'admin_post_verbatim_editor_dismiss_shortener_failures'];
	// These make a value of their own.
	$makers = ['[bctt]', 'sanitize_option_verbatim_editor_settings'];
	$faults = [];
	ob_start();
	foreach ($ours as [$name, $function]) {
		foreach (in_array($name, $guarded) ? [] : $calls as $arguments) {
			$story = "$name(" . implode(', ', array_map('gettype', $arguments)) . ')';
			try {
				$result = $function(...$arguments);
				$first = $arguments[0] ?? null;
				$isPassedOn = is_array($first) ? is_array($result) : $result === $first;
				if (!$isPassedOn && !in_array($name, $makers)) {
					$faults[] = "$story gave " . json_encode($result);
				}
			} catch (Throwable $error) {
				$faults[] = "$story threw {$error->getMessage()}";
			}
		}
	}
	ob_end_clean();
	return ['names' => array_column($ours, 0), 'faults' => array_slice($faults, 0, 20)];`;

test('every callback passes on what it cannot use', { tag: '@main' }, async ({ site }) => {
	const { names, faults } = await site.php(CALL_EVERY_HOOK);
	expect(names).toEqual(
		expect.arrayContaining(['wp_insert_post_data', 'block_editor_settings_all', 'the_content']),
	);
	expect(faults).toEqual([]);
});

test('a post can be inserted as an object or a query string', async ({ site }) => {
	const contents = await site.php(
		`return array_map(fn ($post) => get_post(wp_insert_post($post))->post_content, [
			(object) ['post_content' => 'one'],
			'post_content=two',
		]);`,
	);
	expect(contents).toEqual(['one', 'two']);
});

test('a callback that fails says so in the log, and changes nothing', async ({ site }) => {
	site.addPlugin(`add_filter('verbatim_editor_config', fn () => intdiv(1, 0));`);
	expect(await site.php(`return apply_filters('mce_buttons', ['bold'], 'x');`)).toEqual(['bold']);
	expect((await site.reset())[0]).toMatch(/failed on the hook mce_buttons.*Division by zero/);
});
