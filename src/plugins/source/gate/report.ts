/** Shows what php/Gate/Report.php sends when the gate has stopped something. */

import { setFieldNotice } from '../../../host/field-notice';
import { findBlockEditor, type BlockEditor } from '../../../host/wordpress/block-editor';

const NOTICE = 'verbatim-gate';

interface Answer {
	verbatim_gate?: { text: string; items: string[] };
}

/** Shows the report in an answer from the server, and says whether it has one. */
export function showReport(answer: unknown): boolean {
	const report = (answer as Answer | null)?.verbatim_gate;
	const field = document.querySelector<HTMLElement>('form#post textarea#content');
	if (report && field) {
		setFieldNotice(field, 'gate', report);
	} else if (report) {
		findBlockEditor()?.warn(NOTICE, [report.text, ...report.items].join(' • '));
	}
	return Boolean(report);
}

export const clearReport = (editor: BlockEditor): void => editor.removeNotice(NOTICE);

export function showReportsOfHeartbeat(): void {
	window.jQuery?.(document).on('heartbeat-tick', (_, answer) => void showReport(answer));
}
