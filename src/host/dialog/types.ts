interface Labelled {
	name: string;
	label: string;
}

/** The value of a checkbox is a boolean; all others are strings. */
export type DialogField =
	| (Labelled & { type: 'text' | 'checkbox' })
	| (Labelled & {
			type: 'textarea';
			/** Without it, the field is tall enough for source code. */
			compact?: boolean;
	  })
	| (Labelled & { type: 'select'; options: Array<{ value: string; label: string }> });

type DialogValues = Record<string, string>;

/** What the values would give. */
export interface Preview {
	text: string;
	/** A whole document to show in place of the text. Nothing in it runs. */
	page?: string;
	status: string;
	/** When false, the status is red and announced, and the dialog cannot be submitted. */
	isValid: boolean;
}

export interface DialogSpec<Values extends object = DialogValues> {
	title: string;
	fields: DialogField[];
	values: Values;
	/** Shown under the fields, and asked again after every change. */
	preview?: (values: Values) => Preview;
	/** A further button, such as Remove. Like `onSubmit`, it runs once the dialog has closed. */
	action?: { label: string; run: () => void };
	onSubmit: (values: Values) => void;
}
