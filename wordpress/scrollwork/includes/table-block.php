<?php
/** The block "Table from a file". A post stores only its attributes, and the shortcode's code shows it. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const TABLE_BLOCK_VERSION = 1;

function render_table_block( array $block ): string {
	if ( empty( $block['file'] ) ) {
		return '';
	}
	$view = TABLE_BLOCK_VERSION === (int) ( $block['version'] ?? TABLE_BLOCK_VERSION )
		? file_view(
			array(
				'file'     => (string) $block['file'],
				'fields'   => $block['fields'],
				'group-by' => $block['groupBy'],
				'height'   => $block['height'],
				'search'   => $block['search'] ? 'yes' : 'no',
			)
		)
		: problem_message( new Problem( __( 'This table was saved by another version of Scrollwork. Update the plugin.', 'scrollwork' ) ) );
	return '<div ' . get_block_wrapper_attributes() . ">$view</div>";
}

function register_table_block(): void {
	$needs = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-element', 'wp-i18n', 'wp-server-side-render' );
	wp_register_script( 'scrollwork-table-block', file_url( 'assets/table-block.js' ), $needs, null, true );
	wp_set_script_translations( 'scrollwork-table-block', 'scrollwork' );
	wp_register_style( 'scrollwork-table-block', file_url( 'assets/table-block.css' ), array(), null );

	$text = array( 'type' => 'string', 'default' => '' );
	register_block_type(
		'scrollwork/table',
		array(
			'api_version'     => 2,
			'title'           => __( 'Table from a file', 'scrollwork' ),
			'description'     => __( 'Show a CSV, TSV or JSON file as a table that readers can search and sort.', 'scrollwork' ),
			'keywords'        => array( 'csv', 'json', __( 'spreadsheet', 'scrollwork' ) ),
			'category'        => 'media',
			'icon'            => 'editor-table',
			'attributes'      => array(
				// The editor does not store a value that equals its default, so this has none.
				'version' => array( 'type' => 'integer' ),
				'file'    => array( 'type' => 'integer' ),
				'fields'  => $text,
				'groupBy' => $text,
				'height'  => $text,
				'search'  => array( 'type' => 'boolean', 'default' => true ),
			),
			'supports'        => array( 'html' => false, 'align' => array( 'wide', 'full' ) ),
			'editor_script'   => 'scrollwork-table-block',
			'editor_style'    => 'scrollwork-table-block',
			'render_callback' => __NAMESPACE__ . '\render_table_block',
		)
	);
}

add_action( 'init', __NAMESPACE__ . '\register_table_block' );
