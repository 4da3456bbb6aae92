delete from setup_links
