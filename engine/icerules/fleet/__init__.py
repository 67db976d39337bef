"""Many ships from a table or a folder, checked in batches."""
