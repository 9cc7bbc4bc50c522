<?php
/** Keeps templates and inline data from every filter of a post's or a widget's content. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

function hold_sources( string $html, HeldMarkup $held ): string {
	return map_pieces(
		$html,
		fn( Piece $piece ): string => $piece->is_source() ? $held->hold( $piece->html ) : escape_values( $piece )
	);
}

/** Outside the filters, WordPress writes a post's `]]>` as `]]&gt;`, which a script does not decode. */
function escape_cdata_ends( string $html ): string {
	$escape = fn( Piece $piece ): string => 'script' === $piece->name ? respell_script( $piece->html ) : $piece->html;
	return false === strpos( $html, ']]>' ) ? $html : map_pieces( $html, $escape );
}

/** WordPress takes the `>` of `item-selector="ul > li"` for the tag's end, and curls the next quote. */
function escape_values( Piece $piece ): string {
	if ( in_array( $piece->name, array( '', '!--', ...RAW_TEXT_ELEMENTS ), true ) ) {
		return $piece->html;
	}
	return '<' . strtr( substr( $piece->html, 1, -1 ), array( '<' => '&lt;', '>' => '&gt;' ) ) . '>';
}

function guard_content( string $hook ): void {
	$held = new HeldMarkup();
	$hold = fn( string $html ): string => hold_sources( $html, $held );
	// Before embeds, at 8; and again after blocks, at 9, since a reusable block brings its own.
	add_text_filter( $hook, $hold, 7 );
	add_text_filter( $hook, $hold, 9 );
	add_text_filter( $hook, array( $held, 'release' ), PHP_INT_MAX - 1 );
}

guard_content( 'the_content' );
guard_content( 'widget_text_content' );
guard_content( 'widget_block_content' );
add_filter( 'content_pagination', fn( $pages ): array => array_map( __NAMESPACE__ . '\escape_cdata_ends', (array) $pages ) );
