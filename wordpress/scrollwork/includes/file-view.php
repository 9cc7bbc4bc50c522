<?php
/**
 * The table or list of a file, as the shortcode and the block show it. Outside its templates it has
 * no <p> or <div>: in the middle of a paragraph, one would end that, and our elements with it.
 */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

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

/**
 * The value of `controls`, by which the query builds a bar of its own, with filters that suit each
 * column's type. A lone comma names no filter, where no value would leave the choice to the query.
 */
function built_controls( ViewOptions $options ): string {
	if ( $options->filters ) {
		return fields_for_tags( $options, $options->filters );
	}
	return $options->has_download ? ',' : '';
}

/** As HTML. */
function caption_of( ViewOptions $options ): string {
	return '' === $options->caption ? $options->cells->caption ?? '' : escape( $options->caption );
}

/** `$missing_note` tells an editor of the columns that the browser does not find in the data. */
function query_element( ViewOptions $options, string $missing_note = '' ): string {
	$controls = built_controls( $options );
	$caption  = caption_of( $options );
	// The built bar always has these parts, so the stylesheet hides those that are not wanted.
	$classes = array(
		'scrollwork-file'        => true,
		'scrollwork-no-search'   => '' !== $controls && ! $options->has_search,
		'scrollwork-no-download' => '' !== $controls && ! $options->has_download,
	);
	return ( '' === $caption ? '' : element( 'span', array( 'class' => 'scrollwork-caption' ), $caption ) ) . element(
		'list-query',
		array(
			'class'             => implode( ' ', array_keys( array_filter( $classes ) ) ),
			'fields'            => searched_fields( $options ),
			'sort-by'           => sort_for_tags( $options ),
			'label'             => __( 'Rows:', 'scrollwork' ),
			'controls'          => $controls,
			'update-url'        => $options->is_shared,
			'data-missing-note' => $missing_note,
		),
		( $options->has_search && '' === $controls ? search_bar( $options->label ) : '' ) . rows_element( $options )
	);
}

function feed_view( ViewOptions $options ): string {
	return $options->cells
		? element( 'figure', array(), $options->cells->table . element( 'figcaption', array(), caption_of( $options ) ) )
		: element( 'p', array(), file_link( data_url( $options ), $options->label ) );
}

function problem_message( Problem $problem ): string {
	// <code> keeps the quotes straight for copying.
	return element( 'p', array( 'class' => 'scrollwork-problem' ), element( 'code', array(), escape( '[scrollwork] ' . $problem->getMessage() ) ) );
}

/** @param callable(): ViewOptions $read_options */
function table_view( callable $read_options ): string {
	$may_edit = current_user_can( 'edit_post', get_the_ID() );
	$warning  = '';
	try {
		$options = $read_options();
		// Reading the file is too slow for every visit.
		if ( $may_edit && $options->file ) {
			check_data_file( $options->file, $options->items_path, $options->named_fields() );
		}
	} catch ( MissingField $problem ) {
		$warning = problem_message( $problem );
	} catch ( Problem $problem ) {
		return problem_message( $problem );
	}
	if ( is_feed() ) {
		return feed_view( $options );
	}
	/* translators: %s: the names of one or more columns. */
	$missing_note = __( 'The data lacks these columns, so readers see the table without them: %s', 'scrollwork' );
	return $warning . query_element( $options, $may_edit && ! $warning ? $missing_note : '' );
}
