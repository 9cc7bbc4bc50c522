<?php
/** The cells of a core Table block, which a post keeps within our block in place of a file. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

final class PostCells {
	/** The <table>, as HTML. */
	public string $table;
	/** As HTML. */
	public string $caption;
	/** The Table block's HTML anchor. */
	public string $anchor;

	/** Null if the markup has no table. */
	public static function read( string $html ): ?self {
		$start = stripos( $html, '<table' );
		$end   = strripos( $html, '</table>' );
		if ( false === $start || $end < $start ) {
			return null;
		}
		$end += strlen( '</table>' );
		preg_match( '~<figcaption\b[^>]*>(.*)</figcaption>~is', substr( $html, $end ), $caption );
		preg_match( '~<figure\b[^>]*\sid="([^"]*)"~i', substr( $html, 0, $start ), $anchor );

		// A preview's cells have not been filtered yet, and a part cut out of safe HTML need not be safe.
		$cells          = new self();
		$cells->table   = self::with_literal_head( wp_kses_post( substr( $html, $start, $end - $start ) ) );
		$cells->caption = wp_kses_post( $caption[1] ?? '' );
		$cells->anchor  = wp_specialchars_decode( $anchor[1] ?? '', ENT_QUOTES );
		return $cells;
	}

	/** The settings name a column by its header, so curly quotes, smilies and shortcodes must leave that text as it was typed. */
	private static function with_literal_head( string $table ): string {
		$respell = function ( array $head ): string {
			$result = '';
			foreach ( tokens( $head[0] ) as $token ) {
				$result .= '' === $token->name ? hide_from_filters( respell_text( $token->html ) ) : $token->html;
			}
			return $result;
		};
		return preg_replace_callback( '~<thead\b.*?</thead>~is', $respell, $table, 1 ) ?? $table;
	}
}
