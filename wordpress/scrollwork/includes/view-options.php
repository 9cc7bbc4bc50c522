<?php
/** What the shortcode or the block asks for, checked and with its defaults. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

final class ViewOptions {
	private const DEFAULTS = array(
		'file'       => '',
		'fields'     => '',
		'group-by'   => '',
		'gather'     => 'no',
		'sort-by'    => '',
		'labels'     => '',
		'formats'    => '',
		'totals'     => '',
		'filters'    => '',
		'link'       => '',
		'search'     => 'yes',
		'download'   => 'no',
		'share'      => 'no',
		'layout'     => 'table',
		'stripes'    => 'no',
		'narrow'     => 'scroll',
		'sheet'      => '',
		'items-path' => '',
		'height'     => '400',
		'caption'    => '',
		'label'      => '',
	);

	/** The attributes that a list has no use for. */
	private const FOR_TABLES = array( 'labels', 'formats', 'totals', 'filters', 'stripes', 'narrow' );

	/** The attachment's ID, or 0 if the post has the `cells`. */
	public int $file;
	public ?PostCells $cells;
	/** @var Column[] None means all that the data has. */
	public array $columns;
	/** @var string[] The columns' fields. */
	public array $fields;
	/** @var string[] The fields of the columns that have a filter. */
	public array $filters;
	/** @var string[] The fields of `group-by`, the outermost first. */
	public array $groups;
	public bool $is_gathered;
	public string $sort;
	public string $link;
	public bool $has_search;
	public bool $has_download;
	public bool $is_shared;
	public bool $is_table;
	public bool $has_stripes;
	public bool $is_stacked;
	public string $sheet;
	public string $items_path;
	/** A value for `max-height`. */
	public string $height;
	public string $caption;
	public string $label;

	/**
	 * @param string[]   $attributes By the shortcode's names.
	 * @param Column[]   $columns    The block's, which win over those of the attributes.
	 * @param ?PostCells $cells      The data, if there is no file.
	 * @throws Problem
	 */
	public function __construct( array $attributes, array $columns = array(), ?PostCells $cells = null ) {
		$given = self::with_defaults( $attributes );
		if ( '' === $given['file'] && ! $cells ) {
			throw new Problem( __( 'Name a file of the media library, as in file="123".', 'scrollwork' ) );
		}
		$is_on = fn( string $name ): bool => self::is_first_choice( $given, $name, 'yes', 'no' );

		$this->file         = '' === $given['file'] ? 0 : find_data_file( $given['file'] );
		$this->cells        = $this->file ? null : $cells;
		$this->columns      = $columns ?: shortcode_columns( $given );
		$this->fields       = array_column( $this->columns, 'field' );
		$this->filters      = array_column( wp_list_filter( $this->columns, array( 'has_filter' => true ) ), 'field' );
		$this->groups       = names_in( $given['group-by'] );
		$this->is_gathered  = $is_on( 'gather' );
		$this->sort         = $given['sort-by'];
		$this->link         = $given['link'];
		$this->has_search   = $is_on( 'search' );
		$this->has_download = $is_on( 'download' );
		$this->is_shared    = $is_on( 'share' );
		$this->is_table     = self::is_first_choice( $given, 'layout', 'table', 'list' );
		$this->has_stripes  = $is_on( 'stripes' );
		$this->is_stacked   = self::is_first_choice( $given, 'narrow', 'stack', 'scroll' );
		$this->sheet        = $given['sheet'];
		$this->items_path   = $given['items-path'];
		$this->height       = self::css_height( $given['height'] );
		$this->caption      = $given['caption'];
		$this->label        = '' === $given['label'] ? $this->default_label() : $given['label'];
		$this->check_combinations( $given );
	}

	/** @return string[] The fields that the file must have. */
	public function named_fields(): array {
		// A comma may divide two fields or be part of one name, which only the browser can tell.
		$sorted = false === strpos( $this->sort, ',' ) ? preg_replace( '~^-~', '', $this->sort ) : '';
		$fields = array_filter( array( ...$this->fields, ...$this->groups, $this->link, $sorted ), 'strlen' );
		return preg_replace( '~^\$item\.~', '', $fields );
	}

	private function check_combinations( array $given ): void {
		if ( ! $this->fields && ( ! $this->is_table || '' !== $this->link ) ) {
			/* translators: %s: an attribute of the shortcode, with its value. */
			throw new Problem( __( 'With %s, name the fields to show, as in fields="name, price".', 'scrollwork' ), $this->is_table ? "link=\"$this->link\"" : 'layout="list"' );
		}
		if ( count( $this->groups ) > 1 && preg_grep( '~,~', $this->groups ) ) {
			throw new Problem( __( 'A field with a comma in its name must be the only one in group-by.', 'scrollwork' ) );
		}
		foreach ( $this->is_table ? array() : self::FOR_TABLES as $name ) {
			if ( self::DEFAULTS[ $name ] !== $given[ $name ] ) {
				/* translators: %s: an attribute of the shortcode. */
				throw new Problem( __( '%s is for a table. Leave it out, or leave out layout="list".', 'scrollwork' ), $name );
			}
		}
	}

	private function default_label(): string {
		if ( '' !== $this->caption ) {
			return $this->caption;
		}
		if ( $this->file ) {
			return self::title_of( $this->file );
		}
		return html_entity_decode( wp_strip_all_tags( $this->cells->caption ), ENT_QUOTES, 'UTF-8' ) ?: __( 'Table', 'scrollwork' );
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
