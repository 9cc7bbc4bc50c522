<?php
/** Lets those who may post unfiltered HTML upload data files. Others keep what WordPress gives them. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const DATA_TYPES = array(
	'json'  => 'application/json',
	'jsonl' => 'application/x-ndjson',
	'csv'   => 'text/csv',
	'tsv'   => 'text/tab-separated-values',
);

function extension_of( string $file_name ): string {
	return strtolower( pathinfo( $file_name, PATHINFO_EXTENSION ) );
}

/** @param \WP_User|int|null $user Null is the current user. */
function allow_data_types( array $types, $user = null ): array {
	return user_can( $user ?: wp_get_current_user(), 'unfiltered_html' ) ? $types + DATA_TYPES : $types;
}

/**
 * WordPress refuses a file whose content looks like another type than its name says. For data that
 * is a guess: JSON Lines and TSV pass for plain text, and JSON with tags in it for HTML.
 *
 * @param array|null   $types   The types that this upload is limited to.
 * @param string|false $guessed The type by content.
 */
function accept_text_as_data( array $verdict, string $path, string $file_name, $types, $guessed = false ): array {
	$named   = wp_check_filetype( $file_name, $types );
	$is_data = $named['type'] && isset( DATA_TYPES[ extension_of( $file_name ) ] );
	$is_text = preg_match( '~^text/|^application/(json|x-ndjson|csv|javascript)$~', (string) $guessed );
	return $is_data && $is_text && current_user_can( 'unfiltered_html' ) ? $named + $verdict : $verdict;
}

add_filter( 'upload_mimes', __NAMESPACE__ . '\allow_data_types', 10, 2 );
add_filter( 'wp_check_filetype_and_ext', __NAMESPACE__ . '\accept_text_as_data', 10, 5 );
