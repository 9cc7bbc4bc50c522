<?php
/** What the shortcode or the block asks for, checked and with its defaults. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

final class ViewOptions {
	private const DEFAULTS = array(
		'file'       => '',
		'fields'     => '',
		'group-by'   => '',
		'sort-by'    => '',
		'link'       => '',
		'search'     => 'yes',
		'layout'     => 'table',
		'items-path' => '',
		'height'     => '400',
		'label'      => '',
	);

	/** The attachment's ID. */
	public int $file;
	/** @var string[] */
	public array $fields;
	/** @var string[] The fields of `group-by`, the outermost first. */
	public array $groups;
	public string $sort;
	public string $link;
	public bool $has_search;
	public bool $is_table;
	public string $items_path;
	/** A value for `max-height`. */
	public string $height;
	public string $label;

	/**
	 * @param string[] $attributes By the shortcode's names.
	 * @throws Problem
	 */
	public function __construct( array $attributes ) {
		$given = self::with_defaults( $attributes );
		if ( '' === $given['file'] ) {
			throw new Problem( __( 'Name a file of the media library, as in file="123".', 'scrollwork' ) );
		}
		$this->file       = find_data_file( $given['file'] );
		$this->fields     = self::names_in( $given['fields'] );
		$this->groups     = self::names_in( $given['group-by'] );
		$this->sort       = $given['sort-by'];
		$this->link       = $given['link'];
		$this->has_search = self::is_first_choice( $given, 'search', 'yes', 'no' );
		$this->is_table   = self::is_first_choice( $given, 'layout', 'table', 'list' );
		$this->items_path = $given['items-path'];
		$this->height     = self::css_height( $given['height'] );
		$this->label      = '' === $given['label'] ? self::title_of( $this->file ) : $given['label'];

		if ( ! $this->fields && ( ! $this->is_table || '' !== $this->link ) ) {
			/* translators: %s: an attribute of the shortcode, with its value. */
			throw new Problem( __( 'With %s, name the fields to show, as in fields="name, price".', 'scrollwork' ), $this->is_table ? "link=\"$this->link\"" : 'layout="list"' );
		}
		if ( count( $this->groups ) > 1 && preg_grep( '~,~', $this->groups ) ) {
			throw new Problem( __( 'A field with a comma in its name must be the only one in group-by.', 'scrollwork' ) );
		}
	}

	/** @return string[] Every field that the file must have. */
	public function named_fields(): array {
		return array_filter( array( ...$this->fields, ...$this->groups, $this->link, preg_replace( '~^-~', '', $this->sort ) ), 'strlen' );
	}

	private static function with_defaults( array $attributes ): array {
		foreach ( $attributes as $name => $value ) {
			if ( ! isset( self::DEFAULTS[ $name ] ) ) {
				throw new Problem(
					/* translators: 1: a word in the shortcode, 2: a list of attributes. */
					__( '"%1$s" is not an attribute. Write name="value", in straight quotes, with these names: %2$s.', 'scrollwork' ),
					is_int( $name ) ? $value : $name,
					implode( ', ', array_keys( self::DEFAULTS ) )
				);
			}
		}
		// Editors and kses write an & as &amp;.
		$decode = fn( string $value ): string => trim( wp_specialchars_decode( $value, ENT_QUOTES ) );
		return array_filter( array_map( $decode, $attributes ), 'strlen' ) + self::DEFAULTS;
	}

	/** Splits at commas. As in a CSV file, a name in double quotes may hold them. */
	private static function names_in( string $list ): array {
		return array_values( array_filter( array_map( fn( $name ): string => trim( (string) $name ), str_getcsv( $list, ',', '"', '' ) ), 'strlen' ) );
	}

	private static function is_first_choice( array $given, string $name, string $first, string $second ): bool {
		$value = strtolower( $given[ $name ] );
		if ( $first !== $value && $second !== $value ) {
			/* translators: 1: an attribute, 2: what the writer gave for it, 3 and 4: its values. */
			throw new Problem( __( '%1$s="%2$s" is not known. Write "%3$s" or "%4$s".', 'scrollwork' ), $name, $given[ $name ], $first, $second );
		}
		return $first === $value;
	}

	private static function css_height( string $height ): string {
		if ( 'auto' === $height ) {
			return 'none';
		}
		if ( ! preg_match( '~^(\d*\.?\d+) ?(px|r?em|[ds]?vh)?$~i', $height, $match ) || ! (float) $match[1] ) {
			/* translators: %s: what the writer gave as the height. */
			throw new Problem( __( 'height="%s" is not a height. Write one such as 400, 30em, 60vh or auto.', 'scrollwork' ), $height );
		}
		return $match[1] . ( $match[2] ?? 'px' );
	}

	private static function title_of( int $file ): string {
		$title = wp_specialchars_decode( get_post( $file )->post_title, ENT_QUOTES );
		return '' === $title ? wp_basename( (string) get_attached_file( $file ) ) : $title;
	}
}
