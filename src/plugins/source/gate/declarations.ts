import { Declarations } from '../../../core/source/declarations';

/** The field that php/Gate/Gate.php reads. */
export const DECLARATION = 'verbatim_declared';

/** The field that tells php/EditorSave.php that our editor ran. Without it, the gate keeps out. */
export const MARK = 'verbatim_editor_ran';

export const addHiddenField = (form: Element, name: string): HTMLInputElement =>
	form.appendChild(Object.assign(document.createElement('input'), { type: 'hidden', name }));

/** Those of this page's user. */
export const declarations = new Declarations();
