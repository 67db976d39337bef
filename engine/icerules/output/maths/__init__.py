"""Typesetting of expressions: one layout into boxes, which are then written as typst or as MathML."""
