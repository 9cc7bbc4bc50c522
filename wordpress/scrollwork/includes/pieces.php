<?php
/** Finds Scrollwork's markup in HTML. It cuts and never rewrites, so the pieces join up to the input. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** A comment's start, or a tag. A quoted value may hold `>`. */
const TAG_PATTERN = '~<!--|<(/?)([a-z][^\s/>]*+)(?:[^>=]++|=\s*+(?:"[^"]*+"|\'[^\']*+\')?)*+>~i';

const RAW_TEXT_ELEMENTS = array( 'script', 'style', 'textarea', 'title' );
const VOID_ELEMENTS     = array( 'area', 'br', 'col', 'embed', 'hr', 'img', 'input', 'link', 'meta', 'source', 'track', 'wbr' );

/** Text, a comment, a tag, or a whole element whose content is not markup for the page. */
final class Piece {
	public string $html;
	/** The tag's name in lower case, `!--` for a comment, or empty for text. */
	public string $name;
	public bool $closes;
	/** Whether it is one of Scrollwork's tags, or lies between them. */
	public bool $within = false;
	/** The slot that it, or an element around it, is given. */
	public ?string $slot = null;

	public function __construct( string $html, string $name = '', bool $closes = false ) {
		$this->html   = $html;
		$this->name   = $name;
		$this->closes = $closes;
	}

	public function is_ours(): bool {
		return in_array( $this->name, build()['tags'], true );
	}

	/** Whether it is a template, script or style sheet in one of Scrollwork's elements. */
	public function is_source(): bool {
		return $this->within && ! $this->closes && in_array( $this->name, array( 'template', 'script', 'style' ), true );
	}
}

/** A quick test, which a comment or a script can fool. */
function mentions_tags( string $html ): bool {
	return 1 === preg_match( '~<(?:' . implode( '|', build()['tags'] ) . ')[\s/>]~i', $html );
}

function has_tags( string $html ): bool {
	foreach ( mentions_tags( $html ) ? tokens( $html ) : array() as $token ) {
		if ( $token->is_ours() ) {
			return true;
		}
	}
	return false;
}

/** The offset just after the next `$pattern`, or else the end. */
function offset_after( string $pattern, string $html, int $from ): int {
	return preg_match( $pattern, $html, $match, PREG_OFFSET_CAPTURE, $from )
		? $match[0][1] + strlen( $match[0][0] )
		: strlen( $html );
}

/** @return \Generator<Piece> Text, comments and tags. A script or the like is one token. */
function tokens( string $html ): \Generator {
	$at = 0;
	while ( preg_match( TAG_PATTERN, $html, $match, PREG_OFFSET_CAPTURE, $at ) ) {
		$start  = $match[0][1];
		$end    = $start + strlen( $match[0][0] );
		$name   = strtolower( $match[2][0] ?? '!--' );
		$closes = ! empty( $match[1][0] );
		if ( '!--' === $name ) {
			$end = offset_after( '~-->~', $html, $start + 2 );
		} elseif ( ! $closes && in_array( $name, RAW_TEXT_ELEMENTS, true ) ) {
			$end = offset_after( "~</$name\\s*>~i", $html, $end );
		}
		if ( $start > $at ) {
			yield new Piece( substr( $html, $at, $start - $at ) );
		}
		yield new Piece( substr( $html, $start, $end - $start ), $name, $closes );
		$at = $end;
	}
	if ( $at < strlen( $html ) ) {
		yield new Piece( substr( $html, $at ) );
	}
}

/** Advances the tokens from a template's start tag to its end tag, and returns all of it. */
function read_template( \Generator $tokens ): string {
	$html  = '';
	$depth = 0;
	for ( ; $tokens->valid(); $tokens->next() ) {
		$token = $tokens->current();
		$html .= $token->html;
		if ( 'template' === $token->name ) {
			$depth += $token->closes ? -1 : 1;
		}
		if ( 0 === $depth ) {
			break;
		}
	}
	return $html;
}

/** @return \Generator<Piece> The tokens with `within` and `slot` set, and each of our templates as one. */
function pieces( string $html ): \Generator {
	$depth   = 0;
	$slotted = new SlotTracker();
	for ( $tokens = tokens( $html ); $tokens->valid(); $tokens->next() ) {
		$piece         = $tokens->current();
		$piece->within = $depth > 0 || $piece->is_ours();
		if ( $piece->is_ours() ) {
			$depth = max( 0, $depth + ( $piece->closes ? -1 : 1 ) );
		}
		if ( $piece->is_source() && 'template' === $piece->name ) {
			$piece->html = read_template( $tokens );
		}
		$piece->slot = $slotted->slot_of( $piece, $depth );
		yield $piece;
	}
}

/** Joins what `$change` returns for each piece within Scrollwork's elements with the rest. */
function map_pieces( string $html, callable $change ): string {
	if ( ! mentions_tags( $html ) ) {
		return $html;
	}
	$result = '';
	foreach ( pieces( $html ) as $piece ) {
		$result .= $piece->within ? $change( $piece ) : $piece->html;
	}
	return $result;
}

/** Follows an element that has a `slot` from its start tag to its end. */
final class SlotTracker {
	private ?string $slot = null;
	private string $name  = '';
	private int $open     = 0;
	private int $depth    = 0;

	/** `$depth` is the number of Scrollwork's elements that are open after the piece. */
	public function slot_of( Piece $piece, int $depth ): ?string {
		// The end tag of a <p> may be left out.
		if ( 0 === $this->open || $depth < $this->depth ) {
			$this->start( $piece, $depth );
		} elseif ( $piece->name === $this->name ) {
			$this->open += $piece->closes ? -1 : 1;
		}
		return $this->slot;
	}

	private function start( Piece $piece, int $depth ): void {
		$is_slotted  = $piece->within && preg_match( '~^<[^>]*\sslot\s*=\s*["\']?([\w-]+)~i', $piece->html, $match );
		$is_whole    = $piece->is_source() || in_array( $piece->name, array( '!--', ...VOID_ELEMENTS, ...RAW_TEXT_ELEMENTS ), true );
		$this->slot  = $is_slotted ? $match[1] : null;
		$this->name  = $piece->name;
		$this->open  = $is_slotted && ! $is_whole ? 1 : 0;
		$this->depth = $piece->is_ours() ? $depth - 1 : $depth;
	}
}
