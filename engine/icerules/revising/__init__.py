"""Tools for those who write rules: drafts, lint, tests with coverage, differences and their impact."""
