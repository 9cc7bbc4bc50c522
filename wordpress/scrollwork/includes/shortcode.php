<?php
/** [scrollwork]: a file of the media library as a table, for writers who may not post the tags. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** @param array|string $attributes An empty string if there are none. */
function shortcode( $attributes ): string {
	return file_view( array_filter( (array) $attributes, 'strlen' ) );
}

add_shortcode( 'scrollwork', __NAMESPACE__ . '\shortcode' );
