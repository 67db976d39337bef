"""CSV files and workbooks, read in chunks of columns."""
