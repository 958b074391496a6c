/** The block editor's public hooks that we use: on its requests, and on a block's attributes and controls. */

export interface RestRequest {
	path?: string;
	headers?: Record<string, string>;
	data?: Record<string, unknown>;
}

type Send = (request: RestRequest) => Promise<unknown>;
type Attributes = Record<string, unknown>;

export interface BlockProps {
	name: string;
	clientId: string;
	isSelected: boolean;
	attributes: Attributes;
	setAttributes: (changes: Attributes) => void;
}

export interface BlockEditorLibrary {
	InspectorControls: unknown;
}

declare module './globals' {
	interface WordPressGlobal {
		apiFetch?: { use: (middleware: (request: RestRequest, send: Send) => unknown) => void };
		hooks?: {
			addFilter: <Values extends unknown[]>(
				hook: string,
				name: string,
				filter: (...values: Values) => Values[0],
			) => void;
		};
		element?: {
			Fragment: unknown;
			createElement: (...parts: unknown[]) => unknown;
			useState: <Value>(initial: Value) => [Value, (next: Value) => void];
		};
		blockEditor?: BlockEditorLibrary;
		components?: Record<'PanelBody' | 'ComboboxControl' | 'TextControl', unknown>;
	}
}

const NAME = 'verbatim-editor/blocks';

export const filterRequests = (filter: (request: RestRequest, send: Send) => unknown): void =>
	window.wp?.apiFetch?.use(filter);

export const element = (...parts: unknown[]): unknown =>
	window.wp?.element?.createElement(...parts);

/**
 * Has a say in how the blocks of one type are drawn. `edit` draws one as it would be, with any props.
 * Call it before the block editor starts: later, every block would be drawn anew.
 */
export function wrapBlockEdit(
	blockName: string,
	wrap: (props: BlockProps, edit: (props: BlockProps) => unknown) => unknown,
): void {
	window.wp?.hooks?.addFilter(
		'editor.BlockEdit',
		NAME,
		(inner: unknown) => (props: BlockProps) =>
			props.name === blockName
				? wrap(props, (changed) => element(inner, changed))
				: element(inner, props),
	);
}

/**
 * Gives a type of block an attribute that lives only in the editor, and is never stored. WordPress's
 * parser gives it the value `parsed`.
 */
export function addUnstoredAttribute(blockName: string, attribute: string, parsed?: true): void {
	const { hooks } = window.wp ?? {};
	// The serializer leaves out an attribute that has a source.
	const schema = { [attribute]: { type: 'string', source: 'verbatim' } };
	hooks?.addFilter(
		'blocks.registerBlockType',
		NAME,
		(type: { attributes?: object }, name: string) =>
			name === blockName ? { ...type, attributes: { ...type.attributes, ...schema } } : type,
	);
	// Edit as HTML reads all attributes anew. Unlike the parser, it knows the content from before.
	hooks?.addFilter(
		'blocks.getBlockAttributes',
		NAME,
		(read: Attributes, type: { name?: string }, _: string, known?: Attributes) =>
			type.name === blockName
				? { ...read, [attribute]: parsed && !known?.content ? parsed : known?.[attribute] }
				: read,
	);
}
