<?php
/** The <sticky-infinite-table> or <sticky-infinite-list> of a shortcode or a block. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

function field_text( string $field, string $link, string $format = '' ): string {
	return element( '' === $link ? 'span' : 'a', array( 'data-text' => $field, 'data-bind-href' => $link, 'data-format' => $format ) );
}

/** `$link` is the field with the address that the column's cells link to, or empty. */
function table_column( Column $column, string $field, string $link ): string {
	$label   = '' === $column->label ? $column->field : $column->label;
	$is_text = 'text' === $column->format;
	$format  = $is_text ? '' : $column->format;
	return element(
		'table-column',
		array(
			'field'    => $field,
			'label'    => $label === $field ? '' : $label,
			'type'     => $is_text ? 'text' : '',
			'format'   => $format,
			'total'    => $column->total,
			'sortable' => true,
		),
		'' === $link ? '' : element( 'template', array(), field_text( $field, $link, 'link' === $format ? '' : $format ) )
	);
}

function table_columns( ViewOptions $options ): string {
	$columns = '';
	foreach ( $options->columns as $at => $column ) {
		$columns .= table_column( $column, field_for_tags( $options, $column->field ), 0 === $at ? $options->link : '' );
	}
	return $columns;
}

function list_templates( ViewOptions $options ): string {
	$headers = '';
	foreach ( $options->groups as $at => $group ) {
		$header   = element( 'div', array( 'class' => 'scrollwork-header', 'data-text' => $group ) );
		$headers .= element( 'template', array( 'data-header' => (string) ( $at + 1 ) ), $header );
	}
	$cells = array();
	foreach ( $options->fields as $at => $field ) {
		$cells[] = field_text( $field, 0 === $at ? $options->link : '' );
	}
	$row = element( 'div', array( 'class' => 'scrollwork-row' ), implode( ' ', $cells ) );
	return $headers . element( 'template', array( 'data-item' => true ), $row );
}

function file_link( string $url, string $label ): string {
	return element( 'a', array( 'href' => esc_url_raw( $url ) ), escape( $label ) );
}

/** The link is what readers without script get. Cells of the post need neither it nor a word of failure. */
function state_slots( ViewOptions $options ): string {
	$url   = data_url( $options );
	$notes = array(
		'loading' => $url ? file_link( $url, $options->label ) : '',
		'empty'   => escape( __( 'Nothing was found.', 'scrollwork' ) ),
		/* translators: %s: a file's name. */
		'error'   => $url ? escape( sprintf( __( 'Could not read "%s".', 'scrollwork' ), wp_basename( $url ) ) ) : '',
	);
	$slots = '';
	foreach ( array_filter( $notes ) as $slot => $note ) {
		// The slot's own `display` is the element's to set.
		$slots .= element( 'span', array( 'slot' => $slot ), element( 'span', array( 'class' => 'scrollwork-note' ), $note ) );
	}
	return $slots;
}

function data_url( ViewOptions $options ): string {
	return $options->file ? (string) wp_get_attachment_url( $options->file ) : '';
}

/** The attributes that say where the rows come from. */
function source_attributes( ViewOptions $options ): array {
	return array(
		'src'        => esc_url_raw( data_url( $options ) ),
		'sheet'      => $options->sheet,
		'items-path' => $options->items_path,
	);
}

function rows_element( ViewOptions $options ): string {
	$table_class = $options->has_stripes ? 'scrollwork-table scrollwork-striped' : 'scrollwork-table';
	return element(
		$options->is_table ? 'sticky-infinite-table' : 'sticky-infinite-list',
		array( 'class' => $options->is_table ? $table_class : 'scrollwork-list' ) + source_attributes( $options ) + array(
			'group-by'     => fields_for_tags( $options, $options->groups ),
			'gather'       => $options->is_gathered && $options->groups,
			'narrow'       => $options->is_stacked ? 'stack' : '',
			'aria-label'   => $options->label,
			/* translators: screen readers say this before a column's name, on the handle that sets its width. */
			'resize-label' => $options->is_table ? __( 'Resize', 'scrollwork' ) : '',
			'style'        => "max-height: $options->height",
			// Safari's Tab key passes over a scroller that has no links.
			'tabindex'     => 'none' === $options->height ? '' : '0',
		),
		( $options->is_table ? table_columns( $options ) : list_templates( $options ) ) . ( $options->cells->table ?? '' ) . state_slots( $options )
	);
}
