<?php
/**
 * WordPress numbers the layout classes of each page from 1, so `wp-container-7` has other rules on
 * page 2. Endless loading puts such pages together, so each later page gets names of its own.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

function with_page_in_classes( string $html, int $page ): string {
	// A post's text may speak of such a class, and stays as it is.
	return preg_replace_callback(
		'~<style\b[^<]*+|<\w[^<>]*?\sclass="[^"]*+"~',
		fn( array $place ): string => preg_replace( '~\bwp-container-[a-z-]*\d+(?![\w-])~', "\$0-page-$page", $place[0] ),
		$html
	) ?? $html;
}

function watch_later_page(): void {
	if ( is_paged() && is_endless_list() ) {
		$page = (int) get_query_var( 'paged' );
		ob_start( fn( string $html ): string => with_page_in_classes( $html, $page ) );
	}
}

add_action( 'template_redirect', __NAMESPACE__ . '\watch_later_page', PHP_INT_MAX - 1 );
