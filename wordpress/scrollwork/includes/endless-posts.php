<?php
/**
 * Puts an <infinite-scroll-pagination> after the theme's list of posts. Around the list, it would
 * break the theme's child selectors. It has a link of its own, since every theme's differs.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

function is_endless_list(): bool {
	global $wp_query;
	return did_action( 'template_redirect' )
		&& ( is_home() || is_archive() || is_search() )
		&& ! is_feed()
		&& $wp_query->max_num_pages > 1
		&& settings()['endless'];
}

/** A page gets one, after its first list. The last page's has no link, which ends the loading. */
function pagination_element( string $item_selector ): string {
	global $wp_query;
	static $is_placed = false;
	if ( $is_placed ) {
		return '';
	}
	$is_placed = true;

	$next  = get_next_posts_page_link( $wp_query->max_num_pages );
	$pages = settings()['auto_pages'];
	return sprintf(
		'<infinite-scroll-pagination id="scrollwork-posts" next-selector=".scrollwork-next" item-selector="%s" preload-offset="600"%s>%s</infinite-scroll-pagination>',
		esc_attr( $item_selector ),
		null === $pages ? '' : sprintf( ' auto-pages="%d"', $pages ),
		$next ? sprintf( '<a class="scrollwork-next" href="%s" hidden></a>', esc_url( $next ) ) : ''
	);
}

/** Block templates are rendered before the head, and some plugins run the loop within it. */
function is_printing_body(): bool {
	return did_action( 'wp_head' ) && ! doing_action( 'wp_head' );
}

function mark_listed_post( array $classes, $added, $post_id ): array {
	global $wp_query;
	$is_listed = is_endless_list() && is_printing_body() && in_the_loop() && $wp_query->post->ID === $post_id;
	return $is_listed ? array( ...array_values( $classes ), 'scrollwork-post' ) : $classes;
}

function follow_loop( $query ): void {
	if ( $query instanceof \WP_Query && $query->is_main_query() && is_printing_body() && is_endless_list() ) {
		echo pagination_element( '.scrollwork-post' );
	}
}

function follow_post_template( string $html, array $parsed, \WP_Block $block ): string {
	$is_main_list = ! empty( $block->context['query']['inherit'] ) && '' !== $html && is_endless_list();
	$element      = $is_main_list ? pagination_element( '[data-scrollwork-list] > li' ) : '';
	return $element ? preg_replace( '~<ul\b~', '<ul data-scrollwork-list', $html, 1 ) . $element : $html;
}

add_filter( 'post_class', __NAMESPACE__ . '\mark_listed_post', 10, 3 );
add_action( 'loop_end', __NAMESPACE__ . '\follow_loop' );
add_text_filter( 'render_block_core/post-template', __NAMESPACE__ . '\follow_post_template', 10, 3 );
