"""Who may work on the site: accounts, sessions, and the guards of every staff page."""
