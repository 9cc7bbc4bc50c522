<?php
/** [scrollwork]: a file of the media library as a table, for writers who may not post the tags. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** @param array|string $attributes An empty string if there are none. */
function shortcode( $attributes ): string {
	return file_view( array_filter( (array) $attributes, 'strlen' ) );
}

/** Has "Add Media" write the shortcode. */
function enqueue_media_choice(): void {
	wp_enqueue_script( 'scrollwork-add-media', file_url( 'assets/add-media.js' ), array( 'media-editor', 'wp-i18n' ), null, true );
	wp_set_script_translations( 'scrollwork-add-media', 'scrollwork' );
}

add_shortcode( 'scrollwork', __NAMESPACE__ . '\shortcode' );
add_action( 'wp_enqueue_media', __NAMESPACE__ . '\enqueue_media_choice' );
