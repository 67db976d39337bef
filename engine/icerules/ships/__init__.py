"""Ship files and tables, read into columns."""
