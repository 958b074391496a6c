/** Shows what php/Gate/Report.php sends when the gate has stopped something. */

import { setFieldNotice } from '../../../host/field-notice';
import { findBlockEditor } from '../../../host/wordpress/block-editor';

interface Answer {
	verbatim_gate?: { text: string; items: string[] };
}

/** Shows the report in an answer from the server, if it has one. */
export function showReport(answer: unknown): void {
	const report = (answer as Answer | null)?.verbatim_gate;
	const field = document.querySelector<HTMLElement>('form#post textarea#content');
	if (report && field) {
		setFieldNotice(field, 'gate', report);
	} else if (report) {
		findBlockEditor()?.warn('verbatim-gate', [report.text, ...report.items].join(' • '));
	}
}

export function showReportsOfHeartbeat(): void {
	window.jQuery?.(document).on('heartbeat-tick', (_, answer) => showReport(answer));
}
