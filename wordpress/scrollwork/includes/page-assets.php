<?php
/**
 * Gives the loader and the stylesheets to the pages that have Scrollwork's tags. Those can come from
 * anywhere, and after the head is printed. So every head gets the assets, and they are taken out of
 * the finished page if it has no use for them.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const ASSETS_START = '<!-- scrollwork -->';
const ASSETS_END   = '<!-- /scrollwork -->';

function register_styles(): void {
	wp_register_style( 'scrollwork', file_url( 'cdn/scrollwork.css' ), array(), null );
	wp_register_style( 'scrollwork-theme', file_url( 'assets/theme.css' ), array( 'scrollwork' ), null );
}

function print_assets(): void {
	$words  = translated_tag_words();
	$loader = 'cdn/loader.min.js';

	register_styles();
	echo ASSETS_START;
	wp_print_styles( 'scrollwork-theme' );
	// Optimisers move and combine scripts, so the scripts read their settings here and not on their own tags.
	echo start_tag(
		'meta',
		array(
			'name'              => 'scrollwork',
			'content'           => file_url( $loader ),
			'data-tags'         => implode( ',', build()['tags'] ),
			'data-words'        => $words ? wp_json_encode( $words ) : '',
			'data-words-module' => $words ? file_url( 'cdn/words.js' ) : '',
		)
	);
	foreach ( array( 'assets/theme-colors.js', 'assets/missing-fields.js', ...( $words ? array( 'assets/words.js' ) : array() ), $loader ) as $script ) {
		wp_print_script_tag( array( 'src' => file_url( $script ), 'defer' => true ) );
	}
	echo ASSETS_END;
}

function drop_unused_assets( string $page, int $phase ): string {
	$start = strpos( $page, ASSETS_START );
	$end   = strpos( $page, ASSETS_END );
	// If something flushes the page early, tags may yet follow.
	$is_whole = $phase & PHP_OUTPUT_HANDLER_FINAL;
	if ( false === $start || false === $end || ! $is_whole || has_tags( $page ) ) {
		return $page;
	}
	return substr( $page, 0, $start ) . substr( $page, $end + strlen( ASSETS_END ) );
}

function watch_page(): void {
	if ( is_feed() || is_embed() || is_robots() || is_favicon() ) {
		return;
	}
	// Before the theme's styles, at 8, so that those win.
	add_action( 'wp_head', __NAMESPACE__ . '\print_assets', 7 );

	/** Return true for a page whose tags are only added by a script. */
	if ( ! apply_filters( 'scrollwork_always_load', false ) ) {
		ob_start( __NAMESPACE__ . '\drop_unused_assets' );
	}
}

add_action( 'template_redirect', __NAMESPACE__ . '\watch_page', PHP_INT_MAX );
