<?php
/**
 * A block theme runs wptexturize and convert_smilies over the whole page, with no hook after them.
 * So a block's markup is respelled: the same to a browser, with nothing left for those two to change.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const JSON_ESCAPES = array( '<' => '\u003c', '>' => '\u003e', '&' => '\u0026' );

function respell_script( string $script ): string {
	$content_at = offset_after( TAG_PATTERN, $script, 0 );
	$content_to = strripos( $script, '</script' );
	$start_tag  = substr( $script, 0, $content_at );
	if ( false === $content_to || ! preg_match( '~\stype\s*=[^=]*json~i', $start_tag ) ) {
		return $script;
	}
	// In JSON these characters occur only within strings.
	$json = strtr( substr( $script, $content_at, $content_to - $content_at ), JSON_ESCAPES );
	// convert_smilies knows a script only by a tag in lower case, on one line.
	return '<script' . preg_replace( '~\s+~', ' ', substr( $start_tag, 7 ) ) . $json . '</script>';
}

/** Writes punctuation as character references, and leaves those that are there. */
function respell_text( string $text ): string {
	return preg_replace_callback(
		'~&#?\w+;(*SKIP)(*FAIL)|["\'`.:;(<-]|(?<=\d)x~',
		fn( array $match ): string => '&#' . ord( $match[0] ) . ';',
		$text
	) ?? $text;
}

function respell_template( string $template ): string {
	$result = '';
	foreach ( tokens( $template ) as $token ) {
		$result .= '' === $token->name ? respell_text( $token->html ) : escape_values( $token );
	}
	return $result;
}

function respell( Piece $piece ): string {
	if ( ! $piece->is_source() ) {
		return escape_values( $piece );
	}
	return 'script' === $piece->name ? respell_script( $piece->html ) : respell_template( $piece->html );
}

add_text_filter( 'render_block', fn( string $html ): string => map_pieces( $html, __NAMESPACE__ . '\respell' ) );
