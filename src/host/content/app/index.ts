/**
 * Loading and saving on TinyMCE 6 and later. The app's handlers stand outside: they get source on
 * the way in and on the way out, and what they make of it counts.
 */

import type { Boundary } from './boundary';
import { carryCopies } from './copies';
import { patchLoading } from './loading';
import { foreseeCodeSamples, showChipsToMediaDialog } from './neighbours';
import { guardPage } from './page';
import { patchReading } from './reading';
import { admitStandIns } from './stand-ins';

export function patchApp(boundary: Boundary): void {
	const { editor, steps } = boundary;
	patchLoading(boundary);
	if (steps.keepsSource) {
		patchReading(boundary);
		guardPage(boundary);
	}
	if (steps.source) {
		admitStandIns(editor);
		foreseeCodeSamples(editor);
		showChipsToMediaDialog(editor);
		carryCopies(editor);
	}
}
