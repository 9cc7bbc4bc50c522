<?php
/**
 * The block editor runs its own wpautop over classic content as it opens it, which breaks templates
 * and JSON for good at the next save. So it is given Scrollwork's elements as Custom HTML blocks.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** An HTML block gets no paragraphs later, so the prose within gets them now. */
function with_paragraphs( string $element ): string {
	$held   = new HeldMarkup();
	$result = '';
	foreach ( stretches( hold_sources( $element, $held ) ) as [ $stretch, $is_open ] ) {
		$result .= $is_open ? wpautop( $stretch ) : $stretch;
	}
	return $held->release( $result );
}

function elements_as_blocks( string $classic ): string {
	$result  = '';
	$element = '';
	foreach ( array( ...pieces( $classic ), new Piece( '' ) ) as $piece ) {
		if ( $piece->within ) {
			$element .= $piece->html;
			continue;
		}
		if ( '' !== $element ) {
			$result .= get_comment_delimited_block_content( 'core/html', array(), "\n" . with_paragraphs( $element ) . "\n" );
			$element = '';
		}
		$result .= $piece->html;
	}
	return $result;
}

function prepare_for_block_editor( \WP_REST_Response $response ): \WP_REST_Response {
	$content = $response->data['content']['raw'] ?? '';
	$blocks  = mentions_tags( $content ) ? parse_blocks( $content ) : array();
	$is_torn = fn( array $block ): bool => null === $block['blockName'] && has_tags( $block['innerHTML'] );
	if ( array_filter( $blocks, $is_torn ) ) {
		$write = fn( array $block ): string => $is_torn( $block ) ? elements_as_blocks( $block['innerHTML'] ) : serialize_block( $block );

		$response->data['content']['raw'] = implode( '', array_map( $write, $blocks ) );
	}
	return $response;
}

/** Only the copy that comes with the editor's page changes. Other clients of the API get what is stored. */
function watch_preloaded_post( array $paths, \WP_Block_Editor_Context $context ): array {
	if ( $context->post ) {
		add_filter( "rest_prepare_{$context->post->post_type}", __NAMESPACE__ . '\prepare_for_block_editor' );
	}
	return $paths;
}

add_filter( 'block_editor_rest_api_preload_paths', __NAMESPACE__ . '\watch_preloaded_post', 10, 2 );
