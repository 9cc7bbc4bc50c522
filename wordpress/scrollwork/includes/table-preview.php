<?php
/** The route that gives the block editor a block's table, before any post holds that block. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** It is for anyone who can write some kind of post. Which files they may see is decided for each file. */
function may_preview(): bool {
	$may_write = fn( \WP_Post_Type $type ): bool => current_user_can( $type->cap->edit_posts );
	return (bool) array_filter( get_post_types( array( 'show_in_rest' => true ), 'objects' ), $may_write );
}

/** A table with all of the data's columns, from which the editor learns their names. */
function source_table( ViewOptions $options ): string {
	return element( 'sticky-infinite-table', source_attributes( $options ), $options->cells->table ?? '' );
}

/** Answers with the table's `html` and its `source`, or else with a `problem` in plain text. */
function preview_table( \WP_REST_Request $request ): array {
	$type   = \WP_Block_Type_Registry::get_instance()->get_registered( TABLE_BLOCK );
	$block  = $type->prepare_attributes_for_render( $request['attributes'] );
	$answer = array(
		'scripts' => array( file_url( 'assets/missing-fields.js' ), file_url( 'cdn/loader.js' ) ),
		// The language decides how numbers and dates are read, and the editor's may not be the site's.
		'lang'    => str_replace( '_', '-', get_locale() ),
	);
	try {
		if ( ! empty( $block['file'] ) ) {
			$answer['fileName'] = wp_basename( (string) get_attached_file( find_data_file( (string) $block['file'] ) ) );
		}
		// The editor's own address must stay as it is.
		$options = block_options( array( 'share' => false ) + $block, PostCells::read( $request['cells'] ) );
		if ( $options->file ) {
			check_data_file( $options->file, $options->items_path, array() );
		}
		return $answer + array( 'html' => query_element( $options ), 'source' => source_table( $options ) );
	} catch ( Problem $problem ) {
		return $answer + array( 'problem' => $problem->getMessage() );
	}
}

function register_preview_route(): void {
	register_rest_route(
		'scrollwork/v1',
		'/preview',
		array(
			'methods'             => 'POST',
			'permission_callback' => __NAMESPACE__ . '\may_preview',
			'callback'            => __NAMESPACE__ . '\preview_table',
			'args'                => array(
				'attributes' => array( 'type' => 'object', 'required' => true ),
				'cells'      => array( 'type' => 'string', 'default' => '' ),
			),
		)
	);
}

add_action( 'rest_api_init', __NAMESPACE__ . '\register_preview_route' );
