"""Plugins' methods and evaluators, laid over a rule set for the ships that name them."""
