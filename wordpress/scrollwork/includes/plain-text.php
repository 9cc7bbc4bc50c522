<?php
/** Leaves templates and data out wherever their tags would be stripped and the rest shown as text. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** Slots for a state that only the running element can be in. */
const STATE_SLOTS = '~^(start-)?(empty|error|done|retry|more)$~';

function is_for_script( Piece $piece ): bool {
	return $piece->is_source() || preg_match( STATE_SLOTS, $piece->slot ?? '' );
}

function readable_part( string $html ): string {
	return map_pieces( $html, fn( Piece $piece ): string => is_for_script( $piece ) ? '' : $piece->html );
}

/**
 * Kses removes a tag that it does not allow, but keeps its content. This allows nothing more:
 * kses still sees all that is left.
 *
 * @param array|string $allowed The allowed elements, or the name of a set of them.
 */
function drop_refused_sources( string $html, $allowed ): string {
	return map_pieces(
		$html,
		function ( Piece $piece ) use ( $allowed ): string {
			if ( ! $piece->is_source() ) {
				return escape_values( $piece );
			}
			$elements = is_array( $allowed ) ? $allowed : wp_kses_allowed_html( $allowed );
			return isset( $elements[ $piece->name ] ) ? $piece->html : '';
		}
	);
}

add_text_filter( 'pre_kses', __NAMESPACE__ . '\drop_refused_sources', 9, 2 );
add_text_filter( 'the_content_feed', __NAMESPACE__ . '\readable_part', 9 );
// An excerpt is either written by hand, or cut from the filtered content.
add_text_filter( 'get_the_excerpt', __NAMESPACE__ . '\readable_part', 9 );
add_text_filter(
	'the_content',
	fn( string $html ): string => doing_filter( 'get_the_excerpt' ) ? readable_part( $html ) : $html,
	PHP_INT_MAX
);
