"""Rule sets: read, validate, extend and compile."""
