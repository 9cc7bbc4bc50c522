<?php
/**
 * The table or list of a file, as the shortcode and the block show it. Outside its templates it has
 * no <p> or <div>: in the middle of a paragraph, one would end that, and our elements with it.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

function field_text( string $field, string $link ): string {
	return element( '' === $link ? 'span' : 'a', array( 'data-text' => $field, 'data-bind-href' => $link ) );
}

function table_columns( ViewOptions $options ): string {
	$columns = '';
	foreach ( $options->fields as $at => $field ) {
		$cell     = 0 === $at && '' !== $options->link ? element( 'template', array(), field_text( $field, $options->link ) ) : '';
		$columns .= element( 'table-column', array( 'field' => $field, 'sortable' => true ), $cell );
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

/** The link is what readers without script get. */
function state_slots( string $url, string $label ): string {
	$notes = array(
		'loading' => file_link( $url, $label ),
		'empty'   => escape( __( 'Nothing was found.', 'scrollwork' ) ),
		/* translators: %s: a file's name. */
		'error'   => escape( sprintf( __( 'Could not read "%s".', 'scrollwork' ), wp_basename( $url ) ) ),
	);
	$slots = '';
	foreach ( $notes as $slot => $note ) {
		// The slot's own `display` is the element's to set.
		$slots .= element( 'span', array( 'slot' => $slot ), element( 'span', array( 'class' => 'scrollwork-note' ), $note ) );
	}
	return $slots;
}

/** It is hidden wherever this markup goes without the plugin's stylesheet and script. */
function search_bar( string $label ): string {
	$box = start_tag(
		'input',
		array(
			'type'       => 'search',
			/* translators: %s: the name of a table. */
			'aria-label' => sprintf( __( 'Search %s', 'scrollwork' ), $label ),
		)
	);
	return element(
		'span',
		array( 'class' => 'scrollwork-search', 'hidden' => true ),
		element( 'label', array(), escape( __( 'Search', 'scrollwork' ) ) . " $box" )
		. element( 'label', array( 'class' => 'scrollwork-count' ), escape( __( 'Rows:', 'scrollwork' ) ) . ' <output></output>' )
	);
}

/** Left to itself, a query searches the cells and not the headers. Its `fields` cannot hold a comma. */
function searched_fields( ViewOptions $options ): string {
	$shown = array( ...$options->fields, ...$options->groups );
	return $options->fields && $options->groups && ! preg_grep( '~,~', $shown ) ? implode( ', ', $shown ) : '';
}

function rows_element( ViewOptions $options, string $url ): string {
	return element(
		$options->is_table ? 'sticky-infinite-table' : 'sticky-infinite-list',
		array(
			'class'        => $options->is_table ? 'scrollwork-table' : 'scrollwork-list',
			'src'          => esc_url_raw( $url ),
			'items-path'   => $options->items_path,
			'group-by'     => implode( ', ', $options->groups ),
			'aria-label'   => $options->label,
			/* translators: screen readers say this before a column's name, on the handle that sets its width. */
			'resize-label' => $options->is_table ? __( 'Resize', 'scrollwork' ) : '',
			'style'        => "max-height: $options->height",
			// Safari's Tab key passes over a scroller that has no links.
			'tabindex'     => 'none' === $options->height ? '' : '0',
		),
		( $options->is_table ? table_columns( $options ) : list_templates( $options ) ) . state_slots( $url, $options->label )
	);
}

function problem_message( Problem $problem ): string {
	// <code> keeps the quotes straight for copying.
	return element( 'p', array( 'class' => 'scrollwork-problem' ), element( 'code', array(), escape( '[scrollwork] ' . $problem->getMessage() ) ) );
}

/** @param string[] $attributes By the shortcode's names. */
function file_view( array $attributes ): string {
	try {
		$options = new ViewOptions( $attributes );
		// Reading the file is too slow for every visit.
		if ( current_user_can( 'edit_post', get_the_ID() ) ) {
			check_data_file( $options->file, $options->items_path, $options->named_fields() );
		}
	} catch ( Problem $problem ) {
		return problem_message( $problem );
	}

	$url = (string) wp_get_attachment_url( $options->file );
	if ( is_feed() ) {
		return element( 'p', array(), file_link( $url, $options->label ) );
	}
	return element(
		'list-query',
		array(
			'class'   => 'scrollwork-file',
			'fields'  => searched_fields( $options ),
			'sort-by' => $options->sort,
			'label'   => __( 'Rows:', 'scrollwork' ),
		),
		( $options->has_search ? search_bar( $options->label ) : '' ) . rows_element( $options, $url )
	);
}
