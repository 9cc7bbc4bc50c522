<?php
/** The plugin's one option, and its fields under Settings > Reading. */

namespace Scrollwork;

defined( 'ABSPATH' ) || exit;

const OPTION         = 'scrollwork';
const OPTION_VERSION = 1;

/**
 * @param mixed $values What the form sent, or what is stored.
 * @return array{version: int, endless: bool, auto_pages: ?int}
 */
function clean_settings( $values ): array {
	$values = is_array( $values ) ? $values : array();
	$pages  = filter_var( $values['auto_pages'] ?? '', FILTER_VALIDATE_INT, array( 'options' => array( 'min_range' => 0 ) ) );
	return array(
		'version'    => OPTION_VERSION,
		'endless'    => ! empty( $values['endless'] ),
		'auto_pages' => false === $pages ? null : $pages,
	);
}

/** An option of another version may mean something else, so it gives the defaults. */
function settings(): array {
	$stored = get_option( OPTION );
	return clean_settings( is_array( $stored ) && OPTION_VERSION === ( $stored['version'] ?? null ) ? $stored : null );
}

function print_settings_fields(): void {
	$settings = settings();
	?>
	<p>
		<label>
			<input type="checkbox" name="scrollwork[endless]" value="1" <?php checked( $settings['endless'] ); ?>>
			<?php esc_html_e( 'Load older posts as the reader nears the end of the list', 'scrollwork' ); ?>
		</label>
	</p>
	<p>
		<label>
			<?php esc_html_e( 'Pages to load before a button asks', 'scrollwork' ); ?>
			<input type="number" min="0" class="small-text" name="scrollwork[auto_pages]" aria-describedby="scrollwork-pages-help" value="<?php echo esc_attr( (string) $settings['auto_pages'] ); ?>">
		</label>
	</p>
	<p class="description" id="scrollwork-pages-help">
		<?php esc_html_e( 'A limit keeps the footer within reach. Leave it empty for none.', 'scrollwork' ); ?>
	</p>
	<?php
}

function register_settings(): void {
	register_setting( 'reading', OPTION, array( 'type' => 'array', 'sanitize_callback' => __NAMESPACE__ . '\clean_settings' ) );
	add_settings_field( OPTION, esc_html__( 'Endless loading', 'scrollwork' ), __NAMESPACE__ . '\print_settings_fields', 'reading' );
}

add_action( 'admin_init', __NAMESPACE__ . '\register_settings' );
