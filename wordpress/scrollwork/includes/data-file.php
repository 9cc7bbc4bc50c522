<?php
/** Finds a table's file in the media library, and checks that it has what is asked of it. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const LIST_EXTENSIONS = array( 'json', 'jsonl', 'csv', 'tsv', 'xlsx' );

/** Decoded, a larger file could take more memory than PHP has. */
const MAX_CHECKED_BYTES = 2 * MB_IN_BYTES;

/** A mistake in a shortcode or a block. Its message is plain text for the writer. */
class Problem extends \Exception {
	/** @param string|int ...$values */
	public function __construct( string $format, ...$values ) {
		parent::__construct( sprintf( $format, ...$values ) );
	}
}

/** A field that the file lacks. The table still shows, with its other columns. */
final class MissingField extends Problem {}

/** Returns the attachment that an ID or an address names. */
function find_data_file( string $file ): int {
	$id = attachment_named( $file );
	if ( ! $id || 'attachment' !== get_post_type( $id ) || ! may_show_file( $id ) ) {
		/* translators: %s: what the writer gave as the file. */
		throw new Problem( __( 'The media library has no file "%s". Give its ID or its address.', 'scrollwork' ), $file );
	}
	$name = wp_basename( (string) get_attached_file( $id ) );
	if ( ! in_array( extension_of( $name ), LIST_EXTENSIONS, true ) ) {
		/* translators: %s: a file's name. */
		throw new Problem( __( '"%s" is not a .json, .jsonl, .csv, .tsv or .xlsx file.', 'scrollwork' ), $name );
	}
	return $id;
}

/**
 * Reads `a.b` as the list does: a key that itself has the dots wins.
 *
 * @param mixed $value
 * @return mixed Null if it is not there.
 */
function field_of( $value, string $path ) {
	$read = fn( $from, string $key ) => is_array( $from ) || is_object( $from ) ? ( (array) $from )[ trim( $key ) ] ?? null : null;
	return $read( $value, $path ) ?? array_reduce( explode( '.', $path ), $read, $value );
}

function parse_lines( string $text, string $name ): array {
	$items = array();
	foreach ( preg_split( '~\r\n?|\n~', $text ) as $line ) {
		if ( '' === trim( $line ) ) {
			continue;
		}
		$items[] = json_decode( $line );
		if ( JSON_ERROR_NONE !== json_last_error() ) {
			/* translators: %s: a file's name. */
			throw new Problem( __( '"%s" is not valid JSON.', 'scrollwork' ), $name );
		}
	}
	return $items;
}

function parse_items( string $text, string $name, string $items_path ): array {
	$value = json_decode( $text );
	if ( JSON_ERROR_NONE !== json_last_error() ) {
		return parse_lines( $text, $name );
	}
	$items = '' === $items_path ? $value : field_of( $value, $items_path );
	if ( is_array( $items ) ) {
		return $items;
	}
	if ( '' === $items_path && 'jsonl' === extension_of( $name ) ) {
		return array( $value );
	}
	$candidate = array_key_first( array_filter( (array) $value, 'is_array' ) );
	throw null === $candidate
		/* translators: %s: a file's name. */
		? new Problem( __( 'No list of items was found in "%s". If it is nested, give its place as items-path.', 'scrollwork' ), $name )
		/* translators: 1: a file's name, 2: a key in it. */
		: new Problem( __( 'No list of items was found in "%1$s". Try items-path="%2$s".', 'scrollwork' ), $name, $candidate );
}

function has_field( array $items, string $field ): bool {
	foreach ( $items as $item ) {
		if ( null !== field_of( $item, $field ) || ( is_object( $item ) && property_exists( $item, $field ) ) ) {
			return true;
		}
	}
	return in_array( $field, array( '$index', '$item' ), true );
}

/** Passes over a workbook, large JSON, and a file that is stored elsewhere or in UTF-16. The browser reports on those. */
function check_data_file( int $id, string $items_path, array $fields ): void {
	$path = (string) get_attached_file( $id );
	if ( 'xlsx' === extension_of( $path ) ) {
		return;
	}
	if ( is_readable( $path ) && in_array( extension_of( $path ), array( 'csv', 'tsv' ), true ) ) {
		check_spreadsheet_names( $path, $fields );
		return;
	}
	$text = is_readable( $path ) && filesize( $path ) <= MAX_CHECKED_BYTES ? file_get_contents( $path ) : false;
	if ( false === $text || false !== strpos( $text, "\0" ) ) {
		return;
	}
	$name  = wp_basename( $path );
	$items = parse_items( preg_replace( '~^\xEF\xBB\xBF~', '', $text ), $name, $items_path );
	foreach ( $items ? $fields : array() as $field ) {
		if ( ! has_field( $items, $field ) ) {
			$known = is_scalar( $items[0] ) ? '$item' : implode( ', ', array_keys( (array) $items[0] ) );
			/* translators: 1: a file's name, 2: a field's name, 3: a list of them. */
			throw new MissingField( __( '"%1$s" has no field "%2$s". Its first item has: %3$s.', 'scrollwork' ), $name, $field, $known );
		}
	}
}
