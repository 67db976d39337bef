"""Results as text, tables, reports and plots."""
