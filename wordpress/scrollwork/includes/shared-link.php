<?php
/**
 * A shareable link has a parameter for each filter, named after its field. WordPress would take one
 * such as `author` or `name` for its own, and answer the link with another page.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** The parameters that a <list-query> uses for the search and the order. */
const QUERY_PARAMETERS = array( 'q', 'sort' );

/** How the tags are told of a field. With `$item.` before it, it is the same field with another parameter. */
function field_for_tags( ViewOptions $options, string $field ): string {
	global $wp;
	// PHP reads a space or a dot in a parameter's name as an underscore.
	$is_taken = in_array( strtr( $field, ' .', '__' ), array( ...QUERY_PARAMETERS, ...array_values( $wp->public_query_vars ) ), true );
	return $is_taken && $options->is_shared && in_array( $field, $options->filters, true ) ? "\$item.$field" : $field;
}

/** @param string[] $fields */
function fields_for_tags( ViewOptions $options, array $fields ): string {
	return implode( ', ', array_map( fn( string $field ): string => field_for_tags( $options, $field ), $fields ) );
}

/** Respells the fields of an order such as `a, -b`. */
function sort_for_tags( ViewOptions $options ): string {
	return preg_replace_callback(
		'~((?:^|,)\s*-?)([^,]+)~',
		fn( array $key ): string => $key[1] . field_for_tags( $options, $key[2] ),
		$options->sort
	);
}
