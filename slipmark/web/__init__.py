"""Practice and hand-in in a browser: Flask under waitress, with every page drawn on the server."""
