<?php
/** Removes the plugin's one option from every site. Posts and uploads are the user's, and stay. */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

if ( is_multisite() ) {
	foreach ( get_sites( array( 'fields' => 'ids', 'number' => 0 ) ) as $scrollwork_site ) {
		delete_blog_option( $scrollwork_site, 'scrollwork' );
	}
} else {
	delete_option( 'scrollwork' );
}
