<?php
/**
 * Catches a misspelt field of a CSV or TSV file. Only the browser works out the delimiter and which
 * row has the names, so this objects only to a name that no cell near the top could be.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const SPREADSHEET_TOP_BYTES = 64 * KB_IN_BYTES;

function could_be_column( string $top, string $field ): bool {
	// The browser numbers a name that repeats or is missing, and has its own ways with other scripts' letters.
	if ( preg_match( '~ \d+$|^\$(index|item)|[^ -\x7E]~', $field ) ) {
		return true;
	}
	$words = preg_split( '~[ "]+~', $field, -1, PREG_SPLIT_NO_EMPTY );
	$gap   = '[\s"\x80-\xFF]';
	$name  = implode( "$gap+", array_map( fn( string $word ): string => preg_quote( $word, '~' ), $words ) );
	return 0 !== preg_match( "~(?<![\\w.-])$name(?![\\w.-])~", $top );
}

/** Passes over a file in UTF-16. */
function check_spreadsheet_names( string $path, array $fields ): void {
	$top = (string) file_get_contents( $path, false, null, 0, SPREADSHEET_TOP_BYTES );
	foreach ( '' === trim( $top ) || false !== strpos( $top, "\0" ) ? array() : $fields as $field ) {
		if ( ! could_be_column( $top, $field ) ) {
			$first_line = mb_substr( strtok( $top, "\r\n" ), 0, 300 );
			/* translators: 1: a file's name, 2: a field's name, 3: the file's first line. */
			throw new MissingField( __( '"%1$s" has no column "%2$s". Its first line is: %3$s', 'scrollwork' ), wp_basename( $path ), $field, $first_line );
		}
	}
}
