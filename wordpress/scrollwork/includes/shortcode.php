<?php
/** [scrollwork]: a file of the media library as a table, for writers who may not post the tags. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** @param array|string $attributes An empty string if there are none. */
function shortcode( $attributes ): string {
	// A bracket would end the shortcode, so a heading such as "Height [m]" has references, which kses pads with a 0.
	$given = preg_replace( array( '~&#0?91;~', '~&#0?93;~' ), array( '[', ']' ), array_filter( (array) $attributes, 'strlen' ) );
	return table_view( fn(): ViewOptions => new ViewOptions( $given ) );
}

/** Has "Add Media" write the shortcode. */
function enqueue_media_choice(): void {
	wp_enqueue_script( 'scrollwork-add-media', file_url( 'assets/add-media.js' ), array( 'media-editor', 'wp-i18n' ), null, true );
	set_script_translations( 'scrollwork-add-media' );
}

add_shortcode( 'scrollwork', __NAMESPACE__ . '\shortcode' );
add_action( 'wp_enqueue_media', __NAMESPACE__ . '\enqueue_media_choice' );
