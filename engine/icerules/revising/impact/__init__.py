"""A fleet under two rule sets: who changes verdict or class, how the figures move, and why."""
