<?php
/** Writes HTML in which a writer's words stay text. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/**
 * Shortcodes run after blocks, so a bracket is escaped, in hex because WordPress turns `&#91;` back.
 * WordPress also corrects the spelling of its own name, which would rename a column.
 */
function hide_from_filters( string $html ): string {
	return strtr( $html, array( '[' => '&#x5B;', 'Wordpress' => 'Word&#112;ress' ) );
}

/** Unlike esc_html, it keeps a typed `&amp;` as typed. */
function escape( string $text ): string {
	return hide_from_filters( htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ) );
}

/** An element's start tag. An empty attribute is left out, and `true` gives one with no value. */
function start_tag( string $tag, array $attributes ): string {
	$html = "<$tag";
	foreach ( array_filter( $attributes, 'strlen' ) as $name => $value ) {
		$html .= true === $value ? " $name" : sprintf( ' %s="%s"', $name, escape( $value ) );
	}
	return "$html>";
}

/** `$content` is HTML. */
function element( string $tag, array $attributes, string $content = '' ): string {
	return start_tag( $tag, $attributes ) . "$content</$tag>";
}
