<?php
/** A table's columns and what is set for each, from the shortcode's lists or the block's. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** Splits at commas. As in a CSV file, a name in double quotes may hold them. */
function names_in( string $list ): array {
	return array_values( array_filter( array_map( fn( $name ): string => trim( (string) $name ), str_getcsv( $list, ',', '"', '' ) ), 'strlen' ) );
}

final class Column {
	private const FORMATS = array( 'text', 'link', 'number', 'integer', 'percent', 'date', 'month', 'year', 'time', 'datetime', 'relative' );
	private const TOTALS  = array( 'sum', 'mean', 'min', 'max' );

	public string $field;
	public string $label;
	public string $format;
	public string $total;
	public bool $has_filter;

	/** @throws Problem */
	public function __construct( string $field, string $label, string $format, string $total, bool $has_filter ) {
		$this->field      = $field;
		$this->label      = $label;
		$this->format     = strtolower( $format );
		$this->total      = strtolower( $total );
		$this->has_filter = $has_filter;

		if ( ! in_array( $this->format, array( '', ...self::FORMATS ), true ) && ! preg_match( '~^currency:[a-z]{3}$~', $this->format ) ) {
			/* translators: 1: what the writer gave as a format, 2: a list of formats. */
			throw new Problem( __( '"%1$s" is not a format. Write one of these: %2$s.', 'scrollwork' ), $format, implode( ', ', array( ...self::FORMATS, 'currency:EUR' ) ) );
		}
		if ( ! in_array( $this->total, array( '', ...self::TOTALS ), true ) ) {
			/* translators: 1: what the writer gave as a total, 2: a list of totals. */
			throw new Problem( __( '"%1$s" is not a total. Write one of these: %2$s.', 'scrollwork' ), $total, implode( ', ', self::TOTALS ) );
		}
		if ( $has_filter && false !== strpos( $field, ',' ) ) {
			/* translators: %s: a column's name. */
			throw new Problem( __( '"%s" cannot have a filter, since its name has a comma.', 'scrollwork' ), $field );
		}
	}
}

/**
 * Reads a list such as `labels="name=Town, people=Population"`.
 *
 * @param string[] $given  The shortcode's attributes.
 * @param string[] $fields The fields that the list may name.
 * @return array<string, string> Each named field's value, which is empty if it has no `=`.
 * @throws Problem
 */
function values_by_field( array $given, string $attribute, array $fields ): array {
	// A field's name may have an = of its own, so the longest name that fits is taken.
	usort( $fields, fn( string $a, string $b ): int => strlen( $b ) - strlen( $a ) );
	$names  = implode( '|', array_map( fn( string $field ): string => preg_quote( $field, '~' ), $fields ) );
	$values = array();
	foreach ( names_in( $given[ $attribute ] ) as $entry ) {
		if ( ! $fields || ! preg_match( "~^($names)\\s*(?:=\\s*(.*))?$~s", $entry, $match ) ) {
			/* translators: 1: an attribute of the shortcode, 2: an entry of its list. */
			throw new Problem( __( 'In %1$s, "%2$s" names no column that fields lists.', 'scrollwork' ), $attribute, $entry );
		}
		$values[ $match[1] ] = $match[2] ?? '';
	}
	return $values;
}

/**
 * @param string[] $given The shortcode's attributes.
 * @return Column[]
 * @throws Problem
 */
function shortcode_columns( array $given ): array {
	$fields = names_in( $given['fields'] );
	$read   = fn( string $attribute ): array => values_by_field( $given, $attribute, $fields );

	[ $labels, $formats, $totals, $filters ] = array_map( $read, array( 'labels', 'formats', 'totals', 'filters' ) );
	return array_map(
		fn( string $field ): Column => new Column(
			$field,
			$labels[ $field ] ?? '',
			$formats[ $field ] ?? '',
			isset( $totals[ $field ] ) ? ( $totals[ $field ] ?: 'sum' ) : '',
			isset( $filters[ $field ] )
		),
		$fields
	);
}

/**
 * @param mixed $stored The block's attribute `columns`, which a writer may have typed by hand.
 * @return Column[] The columns that are ticked.
 * @throws Problem
 */
function block_columns( $stored ): array {
	$columns = array();
	foreach ( array_filter( (array) $stored, 'is_array' ) as $column ) {
		$text  = fn( string $name ): string => is_string( $column[ $name ] ?? null ) ? wp_specialchars_decode( $column[ $name ], ENT_QUOTES ) : '';
		$field = $text( 'field' );
		if ( '' === $field || ! empty( $column['hidden'] ) ) {
			continue;
		}
		// The tags write `$item.` before a name that would otherwise mean something else.
		$label     = '' === trim( $text( 'label' ) ) ? preg_replace( '~^\$item\.~', '', $field ) : $text( 'label' );
		$columns[] = new Column( $field, $label, $text( 'format' ), $text( 'total' ), ! empty( $column['filter'] ) );
	}
	return $columns;
}
