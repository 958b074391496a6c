/** The block editor's public hooks that we use: on its requests, and on a block's toolbar. */

export interface RestRequest {
	path?: string;
	data?: Record<string, unknown>;
}

type Send = (request: RestRequest) => Promise<unknown>;
type Component = (props: BlockProps) => unknown;

interface BlockProps {
	name: string;
	clientId: string;
	isSelected: boolean;
}

export interface BlockEditorLibrary {
	BlockControls: unknown;
}

declare module './globals' {
	interface WordPressGlobal {
		apiFetch?: { use: (middleware: (request: RestRequest, send: Send) => unknown) => void };
		hooks?: {
			addFilter: (hook: string, name: string, filter: (inner: Component) => Component) => void;
		};
		element?: { Fragment: unknown; createElement: (...parts: unknown[]) => unknown };
		blockEditor?: BlockEditorLibrary;
		components?: Record<'ToolbarGroup' | 'ToolbarButton', unknown>;
	}
}

export const filterRequests = (filter: (request: RestRequest, send: Send) => unknown): void =>
	window.wp?.apiFetch?.use(filter);

interface ToolbarWarning {
	text: string;
	onClick: (event: { currentTarget: HTMLElement }) => void;
}

/**
 * Adds a warning to the toolbar of the selected block of one type, where `warningFor` gives one.
 * Call it before the block editor starts: later, every block would be drawn anew.
 */
export function addToolbarWarning(
	blockName: string,
	warningFor: (clientId: string) => ToolbarWarning | undefined,
): void {
	window.wp?.hooks?.addFilter('editor.BlockEdit', 'verbatim-editor/warning', (inner) => (props) => {
		const { element, blockEditor, components } = window.wp ?? {};
		const create = (...parts: unknown[]) => element?.createElement(...parts);
		const warning = props.name === blockName && props.isSelected && warningFor(props.clientId);
		const button = warning && create(components?.ToolbarButton, { icon: 'warning', ...warning });
		const controls =
			button &&
			create(blockEditor?.BlockControls, null, create(components?.ToolbarGroup, null, button));
		return create(element?.Fragment, null, create(inner, props), controls);
	});
}
