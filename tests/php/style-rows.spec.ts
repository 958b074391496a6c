import { expect, test } from '../support/site-test';

const LEAD = { title: 'Lead', element: 'p', class: 'lead' };
const NAVY = { ...LEAD, css: 'color: navy' };
const SIZING = ':where(p.lead){box-sizing:border-box}';

/** Saves each form over the stored settings, as the admin. Gives the settings and the messages. */
const validate = (site, forms, setUp = '') =>
	site.php(
		`${setUp}
		wp_set_current_user(1);
		return array_map(function ($form) {
			$GLOBALS['wp_settings_errors'] = [];
			$settings = VerbatimEditor\\Settings\\Page::validate($form);
			return [$settings, array_map('html_entity_decode', array_column(get_settings_errors(), 'message'))];
		}, $input);`,
		forms,
	);

const saveStyles = async (site, lists, setUp = '') =>
	(
		await validate(
			site,
			lists.map((rows) => ({ house_styles: rows })),
			setUp,
		)
	).map(([settings, messages]) => ({ rows: settings.house_styles, messages }));

const rulesOf = (site, rows) =>
	site.php(
		`return array_map(fn ($row) => (new VerbatimEditor\\Styles\\Style($row))->rules(), $input);`,
		rows,
	);

test('a style’s CSS becomes rules that do not nest', async ({ site }) => {
	const cases = [
		['color: navy; margin: 0', 'p.lead{color: navy;margin: 0}'],
		['/* } */ content: "};"; --a: b:c;', 'p.lead{content: "};";--a: b:c}'],
		['background: url(data:a/*;b,c)', 'p.lead{background: url(data:a/*;b,c)}'],
		['content: "</p>"', 'p.lead{content: "<\\/p>"}'],
		['top: 0; a, b { top: 1px } left: 0', 'p.lead{top: 0}$ a,$ b{top: 1px}p.lead{left: 0}'],
		['&:hover, .dark &, ::before, > b { top: 0 }', '$:hover,.dark $,$::before,$ > b{top: 0}'],
		[':is(a, b) { i { top: 0 } }', ':is($ :is(a, b)) i{top: 0}'],
		['@media (width < 5em) { top: 0 }', '@media (width < 5em){p.lead{top: 0}}'],
		['.lead, p.lead a, .leader { top: 0 }', '.lead,p.lead a,$ .leader{top: 0}'],
		['{ top: 0 }', '${top: 0}'],
	];
	const rows = cases.map(([css]) => ({ ...LEAD, css }));
	expect(await rulesOf(site, rows)).toEqual(
		cases.map(([, rules]) => SIZING + rules.replaceAll('$', ':is(p.lead)')),
	);
	const [odd] = await rulesOf(site, [{ element: 'ul, ol', class: '2x a:{', css: 'top: 0' }]);
	expect(odd).toContain(String.raw`}ul.\32 x.a\:\{,ol.\32 x.a\:\{{top: 0}`);
});

test('unusable CSS is kept and explained, and the old CSS stays in use', async ({ site }) => {
	const cases = [
		['top: 0;\na { top: 0', 'Line 2 of the CSS: “{” lacks'],
		['top: 0 }\nbody { top: 0', 'Line 1 of the CSS: “}” lacks'],
		['top: calc(1px;', '“(” lacks'],
		['top: 1px)', '“)” lacks'],
		['content: "a;\ntop: 0', '“"” lacks'],
		['top: 0; /* a', '“/*” lacks'],
		['top: 0\\', '“\\” lacks'],
		['color red', '“color red” needs a property'],
		['/* a */\n\nleft: 0\nright: 0', 'Line 3 of the CSS: A semicolon'],
		['top: 0\na { top: 0 }', 'A semicolon'],
		['@import "a.css";', '“@import” cannot'],
		['@keyframes a { to { top: 0 } }', '“@keyframes” cannot'],
		['content: "</STYLE ><b>"', 'without style tags'],
	];
	await site.configure({ house_styles: [NAVY] });
	const rows = cases.map(([css]) => ({ ...LEAD, css }));
	expect(
		await saveStyles(
			site,
			rows.map((row) => [row]),
		),
	).toEqual(
		cases.map(([css, message]) => ({
			rows: [{ ...NAVY, css_draft: css }],
			messages: [expect.stringContaining(message)],
		})),
	);
	expect(await rulesOf(site, rows), 'if stored by other means').toEqual(rows.map(() => ''));
});

test('beside a bad declaration or rule, the good ones are used', async ({ site }) => {
	const css =
		'top: 0;\ncolor red;\n@import "a.css";\nleft: 0\nright: 0;\n@keyframes a { to { top: 9px } }\nb { oops; top: 1px }';
	const row = { ...LEAD, element: 'p, h2!', css };
	await site.configure({ house_styles: [NAVY] });
	const [{ rows, messages }] = await saveStyles(site, [[row]]);
	expect(rows).toEqual([row]);
	expect(messages).toEqual([
		expect.stringMatching(
			/Not used: “h2!”.*Line 2.*“color red”.*Line 3.*“@import”.*Line 4.*“left: 0 right: 0”.*Line 6.*“@keyframes”.*Line 7.*“oops”.*The rest of the CSS is used/,
		),
	]);
	expect(await rulesOf(site, rows)).toEqual([`${SIZING}p.lead{top: 0}:is(p.lead) b{top: 1px}`]);
});

test('with unusable CSS a style keeps its earlier CSS, or says that it has none', async ({
	site,
}) => {
	const css = 'a { top: 0';
	const other = { title: 'Other', element: 'ul', class: 'other' };
	const cases = [
		[[{ ...LEAD, css, class: 'intro' }], NAVY.css],
		[[{ ...LEAD, css, title: 'Intro', element: 'h2' }], NAVY.css],
		[[other, { ...LEAD, css }], NAVY.css],
		[{ 1: { ...other, css } }, ''],
		[[{ ...other, css }], ''],
	];
	await site.configure({ house_styles: [NAVY] });
	const saved = await saveStyles(
		site,
		cases.map(([sent]) => sent),
	);
	expect(saved.map(({ rows, messages }) => [rows.at(-1), messages])).toEqual(
		cases.map(([sent, kept]) => [
			{ ...Object.values(sent).at(-1), css: kept, css_draft: css },
			[expect.stringContaining(kept ? 'keeps its earlier CSS' : 'has no CSS')],
		]),
	);
});

test('a template of which kses leaves nothing is kept, and said not to be offered', async ({
	site,
}) => {
	const row = { title: 'Map', description: '', content: '<iframe src="/map"></iframe>' };
	const [[settings, messages]] = await validate(site, [{ house_templates: [row] }]);
	expect(settings.house_templates).toEqual([{ ...row, content: '', content_draft: row.content }]);
	expect(messages).toEqual([expect.stringMatching(/It is not offered.*<iframe>/)]);
});

test('a mistyped style is stored and explained, but not offered', async ({ site }) => {
	const rows = [
		{ ...LEAD, title: '' },
		{ ...LEAD, element: 'P.lead', class: '' },
		{ ...LEAD, class: 'class="lead"' },
		{ title: '0', element: '', class: '' },
	];
	const [saved] = await saveStyles(site, [[...rows, { ...LEAD, element: '<P>', class: '.lead' }]]);
	expect(saved.rows).toEqual([...rows, LEAD]);
	expect(saved.messages).toEqual(
		[/has a name/, /“p.lead”.*its element.*a class/, /“class="lead"”.*a class/, /“0”/].map((one) =>
			expect.stringMatching(one),
		),
	);
	await site.configure({ house_styles: saved.rows });
	const { styles } = await site.php(`return VerbatimEditor\\Config::forEditor('');`);
	expect(styles.filter(({ classes }) => !classes.includes('is-style-'))).toEqual([
		{ title: 'Lead', selector: 'p', classes: 'lead' },
	]);
});

test('an admin who may not edit CSS can neither set, move nor wipe it', async ({ site }) => {
	const plain = { title: 'Plain', element: 'ul', class: 'plain' };
	const cases = [
		[[{ ...NAVY, title: 'Intro' }, plain], [{ ...NAVY, title: 'Intro' }, plain], 0],
		[[LEAD], [NAVY], 0],
		[[{ ...LEAD, title: 'Twin' }, NAVY], [{ ...LEAD, title: 'Twin' }, NAVY], 0],
		[[{ ...LEAD, css: 'top: 0' }], [NAVY], 1],
		[[NAVY, { ...plain, css: 'top: 0' }], [NAVY, plain], 1],
		[[NAVY, { ...plain, css_draft: 'top: 0' }], [NAVY, plain], 1],
		[[{ ...NAVY, class: 'other' }], [{ ...LEAD, class: 'other' }, NAVY], 1],
		[{ sent: '' }, [NAVY], 1],
	];
	await site.configure({ house_styles: [NAVY] });
	const setUp = `define('DISALLOW_UNFILTERED_HTML', true);`;
	const saved = await saveStyles(
		site,
		cases.map(([sent]) => sent),
		setUp,
	);
	expect(saved.map(({ rows, messages }) => [rows, messages.length])).toEqual(
		cases.map(([, ...result]) => result),
	);
	const page = await site.php(
		`${setUp} wp_set_current_user(1); ob_start(); (new VerbatimEditor\\Styles\\StyleRows())->render(); return ob_get_clean();`,
	);
	expect(page.match(/<textarea[^>]*>/g)).toEqual([expect.stringContaining('readonly')]);
});
