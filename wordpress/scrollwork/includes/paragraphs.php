<?php
/**
 * Keeps wpautop from tearing Scrollwork's elements apart: it takes tags that it does not know for
 * words, and wraps them in paragraphs. Within them it gets only the stretches that have a blank line.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** Core's filters that run along with wpautop, and so miss what is held from it. */
const FILTERS_BESIDE_WPAUTOP = array( 'wptexturize', 'wp_filter_content_tags', 'wp_replace_insecure_home_url' );

/** @return \Generator<array{string, bool}> Each stretch of the text, and whether wpautop may have it. */
function stretches( string $html ): \Generator {
	$stretch = '';
	$within  = false;
	$is_open = fn( string $text, bool $inside ): bool => ! $inside || ( '' !== trim( $text ) && preg_match( '~\n\s*\n~', $text ) );
	foreach ( pieces( $html ) as $piece ) {
		// In a paragraph, an element would no longer be a child, and so lose its slot.
		if ( $piece->is_ours() || null !== $piece->slot ) {
			yield array( $stretch, $is_open( $stretch, $within ) );
			yield array( $piece->html, false );
			$stretch = '';
		} else {
			$stretch .= $piece->html;
			$within   = $piece->within;
		}
	}
	yield array( $stretch, $is_open( $stretch, $within ) );
}

function apply_missed_filters( string $html, string $hook ): string {
	foreach ( FILTERS_BESIDE_WPAUTOP as $filter ) {
		if ( has_filter( $hook, 'wpautop' ) === has_filter( $hook, $filter ) ) {
			$html = $filter( $html );
		}
	}
	return $html;
}

function hold_from_wpautop( string $html, string $hook, HeldMarkup $held ): string {
	$hold   = fn( string $markup ): string => '' === $markup ? '' : $held->hold( apply_missed_filters( $markup, $hook ) );
	$result = '';
	$markup = '';
	foreach ( stretches( $html ) as [ $stretch, $is_open ] ) {
		if ( $is_open && '' !== $stretch ) {
			$result .= $hold( $markup ) . $stretch;
			$markup  = '';
		} else {
			$markup .= $stretch;
		}
	}
	return $result . $hold( $markup );
}

/** Holds just before wpautop and releases just after, so that shortcodes within still run. */
function guard_from_wpautop( string $hook ): void {
	$held    = new HeldMarkup();
	$release = fn( $html ) => is_string( $html ) ? $held->release( $html ) : $html;
	$hold    = function ( string $html ) use ( $hook, $held, $release ): string {
		$priority = has_filter( $hook, 'wpautop' );
		if ( false === $priority || ! mentions_tags( $html ) ) {
			return $html;
		}
		// After a post with blocks, WordPress adds wpautop anew, behind the filters that were there.
		remove_filter( $hook, $release, $priority );
		add_filter( $hook, $release, $priority );
		return hold_from_wpautop( $html, $hook, $held );
	};
	add_text_filter( $hook, $hold, ( has_filter( $hook, 'wpautop' ) ?: 10 ) - 1 );
}

// By then a theme that moves wpautop has done so.
add_action(
	'wp_loaded',
	function (): void {
		guard_from_wpautop( 'the_content' );
		guard_from_wpautop( 'widget_text_content' );
	}
);
