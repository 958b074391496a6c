<?php

declare(strict_types=1);

?>
<!doctype html>
<html <?php language_attributes(); ?>>
<head>
    <meta charset="<?php bloginfo('charset'); ?>">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
<?php wp_body_open(); ?>
<main>
    <?php if (verbatim_example_shows_form()) : ?>
        <h1><?php esc_html_e('Write a story', 'verbatim-example'); ?></h1>
        <form method="post" action="<?php echo esc_url(admin_url('admin-post.php')); ?>">
            <input type="hidden" name="action" value="verbatim_example_submit">
            <?php wp_nonce_field('verbatim_example_submit'); ?>
            <p><label><?php esc_html_e('Title', 'verbatim-example'); ?> <input name="title" required></label></p>
            <label for="story"><?php esc_html_e('Story', 'verbatim-example'); ?></label>
            <textarea id="story" name="story"></textarea>
            <p><button><?php esc_html_e('Save draft', 'verbatim-example'); ?></button></p>
        </form>
    <?php endif; ?>

    <?php while (have_posts()) : ?>
        <?php the_post(); ?>
        <article>
            <h2><a href="<?php the_permalink(); ?>"><?php the_title(); ?></a></h2>
            <?php the_content(); ?>
        </article>
    <?php endwhile; ?>
</main>
<?php wp_footer(); ?>
</body>
</html>
