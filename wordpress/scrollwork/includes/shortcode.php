<?php
/** [scrollwork]: a list of a file in the media library, for writers who may not post the tags. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const SHORTCODE_DEFAULTS = array(
	'file'       => '',
	'fields'     => '',
	'group-by'   => '',
	'link'       => '',
	'items-path' => '',
	'height'     => '400',
	'label'      => '',
);

function read_attributes( array $given ): array {
	foreach ( $given as $name => $value ) {
		if ( ! isset( SHORTCODE_DEFAULTS[ $name ] ) ) {
			throw new Problem(
				/* translators: 1: a word in the shortcode, 2: a list of attributes. */
				__( '"%1$s" is not an attribute. Write name="value", in straight quotes, with these names: %2$s.', 'scrollwork' ),
				is_int( $name ) ? $value : $name,
				implode( ', ', array_keys( SHORTCODE_DEFAULTS ) )
			);
		}
	}
	// Editors and kses write an & as &amp;.
	$decode = fn( string $value ): string => trim( wp_specialchars_decode( $value, ENT_QUOTES ) );
	return array_map( $decode, $given ) + SHORTCODE_DEFAULTS;
}

function css_height( string $height ): string {
	if ( 'auto' === $height ) {
		return 'none';
	}
	if ( ! preg_match( '~^(\d*\.?\d+) ?(px|r?em|[ds]?vh)?$~i', $height, $match ) || ! (float) $match[1] ) {
		/* translators: %s: what the writer gave as the height. */
		throw new Problem( __( 'height="%s" is not a height. Write one such as 400, 30em, 60vh or auto.', 'scrollwork' ), $height );
	}
	return $match[1] . ( $match[2] ?? 'px' );
}

/** An element with its attributes escaped, and the empty ones left out. `$content` is HTML. */
function element( string $tag, array $attributes, string $content = '' ): string {
	$html = "<$tag";
	foreach ( array_filter( $attributes, 'strlen' ) as $name => $value ) {
		$html .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
	}
	return "$html>$content</$tag>";
}

function templates( array $fields, string $link, string $group ): string {
	$cells = '';
	foreach ( $fields as $at => $field ) {
		$href   = 0 === $at ? $link : '';
		$cells .= element( '' === $href ? 'span' : 'a', array( 'data-text' => $field, 'data-bind-href' => $href ) ) . ' ';
	}
	$header = element( 'div', array( 'class' => 'scrollwork-header', 'data-text' => $group ) );
	$row    = element( 'div', array( 'class' => 'scrollwork-row' ), $cells );
	return ( '' === $group ? '' : "<template data-header>$header</template>" ) . "<template data-item>$row</template>";
}

/** The link is what feeds and readers without script get. */
function slots( string $url, string $label ): string {
	$link = sprintf( '<a href="%s">%s</a>', esc_url( $url ), esc_html( $label ) );
	/* translators: %s: a file's name. */
	$error = sprintf( __( 'Could not read "%s".', 'scrollwork' ), wp_basename( $url ) );
	return element( 'p', array( 'slot' => 'loading' ), $link )
		. element( 'p', array( 'slot' => 'empty' ), esc_html__( 'The list is empty.', 'scrollwork' ) )
		. element( 'p', array( 'slot' => 'error' ), esc_html( $error ) );
}

function list_of_file( array $options ): string {
	if ( '' === $options['file'] ) {
		throw new Problem( __( 'Name a file of the media library, as in file="123".', 'scrollwork' ) );
	}
	$id     = find_data_file( $options['file'] );
	$fields = array_values( array_filter( array_map( 'trim', explode( ',', $options['fields'] ) ), 'strlen' ) );
	if ( ! $fields ) {
		throw new Problem( __( 'Name the fields to show, as in fields="name, price".', 'scrollwork' ) );
	}
	$height = css_height( $options['height'] );

	// Reading the file is too slow for every visit.
	if ( current_user_can( 'edit_post', get_the_ID() ) ) {
		$named = array_filter( array( ...$fields, $options['group-by'], $options['link'] ), 'strlen' );
		check_data_file( $id, $options['items-path'], $named );
	}

	$url   = (string) wp_get_attachment_url( $id );
	$label = '' === $options['label'] ? get_post( $id )->post_title : $options['label'];
	return element(
		'sticky-infinite-list',
		array(
			'class'      => 'scrollwork-list',
			'src'        => esc_url_raw( $url ),
			'items-path' => $options['items-path'],
			'group-by'   => $options['group-by'],
			'aria-label' => $label,
			'style'      => "max-height: $height",
			// Safari's Tab key passes over a scroller that has no links.
			'tabindex'   => 'none' === $height ? '' : '0',
		),
		templates( $fields, $options['link'], $options['group-by'] ) . slots( $url, $label )
	);
}

/** @param array|string $attributes An empty string if there are none. */
function shortcode( $attributes ): string {
	try {
		return list_of_file( read_attributes( array_filter( (array) $attributes, 'strlen' ) ) );
	} catch ( Problem $problem ) {
		// <code> keeps the quotes straight for copying, and the brackets must not start a shortcode.
		$message = str_replace( '[', '&#x5B;', esc_html( '[scrollwork] ' . $problem->getMessage() ) );
		return element( 'p', array( 'class' => 'scrollwork-problem' ), "<code>$message</code>" );
	}
}

add_shortcode( 'scrollwork', __NAMESPACE__ . '\shortcode' );
