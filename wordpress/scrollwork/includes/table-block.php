<?php
/**
 * The block "Searchable table", which the shortcode's code shows. A post stores its attributes, and
 * in place of a file it may hold a core Table block.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const TABLE_BLOCK         = 'scrollwork/table';
const TABLE_BLOCK_VERSION = 1;

/** The block's attributes that are text, and the shortcode's names for them. */
const BLOCK_TEXTS = array(
	'fields'    => 'fields',
	'groupBy'   => 'group-by',
	'sortBy'    => 'sort-by',
	'link'      => 'link',
	'height'    => 'height',
	'caption'   => 'caption',
	'narrow'    => 'narrow',
	'sheet'     => 'sheet',
	'itemsPath' => 'items-path',
);

/** The block's attributes that are on or off, and their defaults. The shortcode has the same names. */
const BLOCK_SWITCHES = array(
	'search'   => true,
	'gather'   => false,
	'download' => false,
	'share'    => false,
	'stripes'  => false,
);

/** @throws Problem */
function block_options( array $block, ?PostCells $cells ): ViewOptions {
	if ( TABLE_BLOCK_VERSION !== (int) ( $block['version'] ?? TABLE_BLOCK_VERSION ) ) {
		throw new Problem( __( 'This table was saved by another version of Scrollwork. Update the plugin.', 'scrollwork' ) );
	}
	$attributes = array( 'file' => empty( $block['file'] ) ? '' : (string) $block['file'] );
	foreach ( BLOCK_TEXTS as $name => $shortcode_name ) {
		$attributes[ $shortcode_name ] = $block[ $name ];
	}
	foreach ( array_keys( BLOCK_SWITCHES ) as $name ) {
		$attributes[ $name ] = rest_sanitize_boolean( $block[ $name ] ) ? 'yes' : 'no';
	}
	return new ViewOptions( $attributes, block_columns( $block['columns'] ?? array() ), $cells );
}

function render_table_block( array $block, string $content ): string {
	$cells = empty( $block['file'] ) ? PostCells::read( $content ) : null;
	if ( empty( $block['file'] ) && ! $cells ) {
		return '';
	}
	$view    = table_view( fn(): ViewOptions => block_options( $block, $cells ) );
	$wrapper = get_block_wrapper_attributes( array_filter( array( 'id' => $cells->anchor ?? '' ), 'strlen' ) );
	return '<div ' . hide_from_filters( $wrapper ) . ">$view</div>";
}

function block_attributes(): array {
	return array(
		// The editor does not store a value that equals its default, so this has none.
		'version' => array( 'type' => 'integer' ),
		'file'    => array( 'type' => 'integer' ),
		// Each is `{ field, label, format, total, filter, hidden }`. They win over `fields`.
		'columns' => array( 'type' => 'array' ),
	)
		+ array_map( fn(): array => array( 'type' => 'string', 'default' => '' ), BLOCK_TEXTS )
		+ array_map( fn( bool $default ): array => array( 'type' => 'boolean', 'default' => $default ), BLOCK_SWITCHES );
}

function register_table_block(): void {
	$needs = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-i18n' );
	wp_register_script( 'scrollwork-table-block', file_url( 'assets/table-block.js' ), $needs, null, true );
	set_script_translations( 'scrollwork-table-block' );
	register_styles();
	wp_register_style( 'scrollwork-table-block', file_url( 'assets/table-block.css' ), array( 'scrollwork-theme' ), null );

	register_block_type(
		TABLE_BLOCK,
		array(
			// WordPress 6.1 takes any version above 1 for 2.
			'api_version'     => 3,
			'title'           => __( 'Searchable table', 'scrollwork' ),
			'description'     => __( 'Show a CSV, Excel or JSON file as a table that readers can search, sort and filter.', 'scrollwork' ),
			'keywords'        => array( 'csv', 'xlsx', 'excel', 'json', __( 'spreadsheet', 'scrollwork' ), __( 'Table from a file', 'scrollwork' ) ),
			'category'        => 'media',
			'icon'            => 'editor-table',
			'attributes'      => block_attributes(),
			'supports'        => array( 'html' => false, 'align' => array( 'wide', 'full' ) ),
			'editor_script'   => 'scrollwork-table-block',
			'editor_style'    => 'scrollwork-table-block',
			'render_callback' => __NAMESPACE__ . '\render_table_block',
		)
	);
}

add_action( 'init', __NAMESPACE__ . '\register_table_block' );
