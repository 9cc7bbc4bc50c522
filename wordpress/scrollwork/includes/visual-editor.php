<?php
/** Adds assets/visual-editor.js to TinyMCE, which would delete the tags that it does not know. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

add_filter(
	'mce_external_plugins',
	fn( $plugins ): array => array( 'scrollwork' => file_url( 'assets/visual-editor.js' ) ) + (array) $plugins
);

add_filter(
	'tiny_mce_before_init',
	fn( $settings ): array => array(
		'scrollwork_tags' => implode( ',', build()['tags'] ),
		// WordPress prints these settings into a script as they are.
		'scrollwork_hint' => rawurlencode( __( 'Edit it as HTML, in the Text tab.', 'scrollwork' ) ),
	) + (array) $settings
);
