<?php
/** Loads the plugin's translations, and has the words that readers see follow the site's language. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

function load_translations(): void {
	load_plugin_textdomain( 'scrollwork', false, plugin_basename( dirname( __DIR__ ) ) . '/languages' );
}

function set_script_translations( string $handle ): void {
	wp_set_script_translations( $handle, 'scrollwork', dirname( __DIR__ ) . '/languages' );
}

/** In the languages that the tags have built in, the plugin's own words for readers need no translation file either. */
function fall_back_to_reader_words( $translation, $english ) {
	static $words;
	$language = strtok( determine_locale(), '_' );
	if ( $translation !== $english || 'en' === $language ) {
		return $translation;
	}
	$words ??= wp_json_file_decode( dirname( __DIR__ ) . '/languages/reader-words.json', array( 'associative' => true ) );
	return $words[ $language ][ $english ] ?? $translation;
}

/** @return array<string, string> The tags' built-in words that a translation has, by their names for `registerWords`. */
function translated_tag_words(): array {
	$english = build()['words'];
	// The build puts these words into the .pot file. Asked in this way, the fallback does not replace the tags' own.
	$translations = get_translations_for_domain( 'scrollwork' );
	return array_diff_assoc( array_map( array( $translations, 'translate' ), $english ), $english );
}

// Before the block is registered, with its title.
add_action( 'init', __NAMESPACE__ . '\load_translations', 9 );
add_filter( 'gettext_scrollwork', __NAMESPACE__ . '\fall_back_to_reader_words', 9, 2 );
