<?php
/** Decides whether a file's address may be shown. A file that is not public is denied by default. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

/** The attachment that an ID or an address names, or 0. */
function attachment_named( string $file ): int {
	return preg_match( '~^\d+$~', $file ) ? (int) $file : attachment_url_to_postid( $file );
}

/** Whether the media library lists the file for this user. A Contributor has no library. */
function library_shows( int $user, int $attachment ): bool {
	$is_private = 'private' === get_post( $attachment )->post_status;
	return user_can( $user, 'upload_files' ) && ( ! $is_private || user_can( $user, 'read_post', $attachment ) );
}

/**
 * The attachments that the blocks and shortcodes of some content ask for, reusable blocks included.
 *
 * @param int[] $within The reusable blocks around this content, since one may include itself.
 * @return int[]
 */
function attachments_in( string $content, array $within = array() ): array {
	$files = array();
	preg_match_all( '~' . get_shortcode_regex( array( 'scrollwork' ) ) . '~', $content, $shortcodes );
	foreach ( $shortcodes[3] as $attributes ) {
		$file    = ( (array) shortcode_parse_atts( $attributes ) )['file'] ?? '';
		$files[] = attachment_named( trim( wp_specialchars_decode( $file, ENT_QUOTES ) ) );
	}
	for ( $blocks = parse_blocks( $content ); $blocks; ) {
		$block    = array_pop( $blocks );
		$blocks   = array( ...$blocks, ...$block['innerBlocks'] );
		$reusable = 'core/block' === $block['blockName'] ? (int) ( $block['attrs']['ref'] ?? 0 ) : 0;
		if ( 'scrollwork/table' === $block['blockName'] ) {
			$files[] = (int) ( $block['attrs']['file'] ?? 0 );
		} elseif ( $reusable && ! in_array( $reusable, $within, true ) ) {
			$files = array( ...$files, ...attachments_in( get_post( $reusable )->post_content ?? '', array( ...$within, $reusable ) ) );
		}
	}
	return $files;
}

function may_show_file( int $attachment ): bool {
	if ( 'publish' === get_post_status( $attachment ) ) {
		return true;
	}
	// The editor previews a block that no saved post holds yet.
	if ( defined( 'REST_REQUEST' ) && library_shows( get_current_user_id(), $attachment ) ) {
		return true;
	}
	// Within a Query Loop the current post is not the one that holds the block, so being current is not enough.
	$post = get_post();
	return $post
		&& ! post_password_required( $post )
		&& library_shows( (int) $post->post_author, $attachment )
		&& in_array( $attachment, attachments_in( $post->post_content ), true );
}
