"""The calculation that a surveyor signs, made from one ship's result and its derivations."""
