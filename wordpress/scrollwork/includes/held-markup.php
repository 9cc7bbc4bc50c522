<?php
/** Takes markup out of a text while WordPress formats it, and puts it back. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/**
 * A stand-in holds only a random key. If it held the markup itself, encoded, an Author could write
 * one and so get any HTML past kses.
 */
final class HeldMarkup {
	/** @var array<string, string> */
	private array $held = array();

	/** Returns a stand-in. It is a div, around which wpautop puts no paragraph. */
	public function hold( string $html ): string {
		$key                = bin2hex( random_bytes( 12 ) );
		$this->held[ $key ] = $html;
		return "<div data-scrollwork-held=\"$key\"></div>";
	}

	public function release( string $html ): string {
		if ( ! $this->held ) {
			return $html;
		}
		return preg_replace_callback(
			'~<div\s[^<>]*?\bdata-scrollwork-held="(\w+)"[^<>]*+></div>~',
			fn( array $match ): string => $this->held[ $match[1] ] ?? $match[0],
			$html
		) ?? $html;
	}
}

/** Adds a filter that passes over anything but text, since other plugins may hand on null. */
function add_text_filter( string $hook, callable $filter, int $priority = 10, int $arguments = 1 ): void {
	add_filter(
		$hook,
		fn( $text, ...$rest ) => is_string( $text ) ? $filter( $text, ...$rest ) : $text,
		$priority,
		$arguments
	);
}
