"""The built-in rule sets: one folder of YAML each."""
