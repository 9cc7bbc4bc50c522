<?php
/**
 * Plugin Name: Scrollwork
 * Description: Searchable tables from CSV and Excel files, virtual lists, collapsing app bars and endless post lists, as HTML tags, a shortcode and a block.
 * Version: {version}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: scrollwork
 * Domain Path: /languages
 * Update URI: false
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/**
 * What the build wrote: the names of the `tags`, their English `words`, and a `hash` of the files that browsers fetch.
 */
function build(): array {
	static $build;
	return $build ??= wp_json_file_decode( __DIR__ . '/build.json', array( 'associative' => true ) );
}

/** The address of a file of the plugin, which changes whenever a cached copy would be stale. */
function file_url( string $path ): string {
	return add_query_arg( 'ver', build()['hash'], plugins_url( $path, __FILE__ ) );
}

require __DIR__ . '/includes/pieces.php';
require __DIR__ . '/includes/held-markup.php';
require __DIR__ . '/includes/content-filters.php';
require __DIR__ . '/includes/paragraphs.php';
require __DIR__ . '/includes/block-output.php';
require __DIR__ . '/includes/plain-text.php';
require __DIR__ . '/includes/languages.php';
require __DIR__ . '/includes/page-assets.php';
require __DIR__ . '/includes/visual-editor.php';
require __DIR__ . '/includes/block-editor.php';
require __DIR__ . '/includes/uploads.php';
require __DIR__ . '/includes/settings.php';
require __DIR__ . '/includes/endless-posts.php';
require __DIR__ . '/includes/numbered-classes.php';
require __DIR__ . '/includes/file-access.php';
require __DIR__ . '/includes/data-file.php';
require __DIR__ . '/includes/spreadsheet-names.php';
require __DIR__ . '/includes/columns.php';
require __DIR__ . '/includes/post-cells.php';
require __DIR__ . '/includes/view-options.php';
require __DIR__ . '/includes/shared-link.php';
require __DIR__ . '/includes/markup.php';
require __DIR__ . '/includes/rows-element.php';
require __DIR__ . '/includes/file-view.php';
require __DIR__ . '/includes/shortcode.php';
require __DIR__ . '/includes/table-block.php';
require __DIR__ . '/includes/table-preview.php';
