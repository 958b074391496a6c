// The bundle has registered its plugins by now, whichever of the two scripts was printed first.
document.addEventListener('DOMContentLoaded', () => {
	const tools =
		'verbatim_tt verbatim_code verbatim_paste verbatim_typograf verbatim_tweet verbatim_guard';
	const house = 'verbatim_styles verbatim_table verbatim_image';
	window.tinymce.init({
		selector: '#story',
		license_key: 'gpl',
		plugins: `lists link verbatim_source ${tools} ${house}`,
		toolbar: `bold italic link bullist numlist | ${tools} | ${house} verbatim_template`,
		toolbar_mode: 'wrap',
		promotion: false,
		// The story becomes a post's content, where WordPress hides the marker of a lock.
		verbatim: { guard_button: true },
	});
});
