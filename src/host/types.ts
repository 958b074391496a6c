import type { Editor } from 'tinymce';
import type { DialogSpec } from './dialog/types';

export type * from './dialog/types';

/** Options by name, from PHP or from the `verbatim` editor option. Readers check their own values. */
export type Config = Readonly<Record<string, unknown>>;

export interface ButtonState {
	active?: boolean;
	enabled?: boolean;
}

/** A toolbar button and a menu item of the same name, both running one command. */
export interface ButtonSpec {
	label: string;
	/** The `d` of an SVG path in a 24 by 24 box. */
	icon: string;
	command: string;
	/** In TinyMCE's notation, such as `access+x`. The editor's help lists it. */
	shortcut?: string;
	/** Asked whenever the selection changes, so it must look at the selection only. */
	state?: () => ButtonState;
}

export interface MenuItem {
	label: string;
	run: () => void;
	/** Given for an item that toggles. */
	isOn?: boolean;
	isDisabled?: boolean;
	/** CSS properties to draw its label with. */
	look?: Record<string, string>;
}

/** A toolbar button that opens a menu. */
export interface MenuSpec extends Pick<ButtonSpec, 'label' | 'icon'> {
	/** Asked each time it opens. */
	items: () => MenuItem[];
}

export interface Notice {
	text: string;
	type: 'info' | 'success' | 'warning' | 'error';
	/** Without one, the notice stays until it is closed. */
	timeoutMs?: number;
}

/** The calls that differ between TinyMCE 4.9 and 6+. */
export interface Adapter {
	addButton: (name: string, spec: ButtonSpec) => void;
	addMenu: (name: string, spec: MenuSpec) => void;
	openDialog: <Values extends object>(spec: DialogSpec<Values>) => void;
	/** Greys out the toolbar's controls for formatting text, where the editor lets us. */
	disableFormats: (isDisabled: boolean) => void;
	/** Fires an editor event and returns it as the handlers left it. */
	emit: <T extends object>(name: string, data: T) => T;
}

/** All that a plugin knows of where it runs. Use only the parts of `editor` that 4.9 has too. */
export interface Host extends Adapter {
	editor: Editor;
	config: Config;
	/** Adds a command that edits, and so does nothing while the editor is read-only. */
	addCommand: (name: string, run: (value: unknown) => void) => void;
	/** Shows plain text by the editor and reads it to screen readers. */
	notify: (notice: Notice) => void;
	/** Adds CSS to the edited document. Call it while the plugin is set up. */
	addContentStyle: (css: string) => void;
}

/** One of our features: a TinyMCE plugin, and what it adds to a WordPress page outside TinyMCE. */
export interface Feature {
	setUpEditor: (host: Host) => void;
	/** Runs once per WordPress page that has an editor, also where Visual is off. */
	setUpPage?: () => void;
	/** The buttons for editors whose toolbar PHP cannot reach. */
	buttons?: string[];
}
