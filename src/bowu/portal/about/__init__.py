"""The site's own about page and logo, from files in its data folder."""
