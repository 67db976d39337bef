"""Reads typeset mathematics back into Python, knowing only what a reader sees."""

SIGNS = {"·": "*", "⋅": "*", "×": "*", "−": "-", "^": "**", "≤": "<=", "≥": ">=", "=": "==", "≠": "!="}
SIGNS |= {"°": "", "{": "(", "}": ",)", "∈": "in", "∉": "not in"}
FENCES = {"|": "abs", "⌊": "floor"}


def read(kind, *parts):
    """Python for one visible construct. Only what a bar, a brace or a raised position groups is bracketed."""
    match kind, parts:
        case "fence", (left, *body, right):
            whole = f"{FENCES[left]}({' '.join(body)})" if left in FENCES else None
            return whole or " ".join([SIGNS.get(left, left), *body, SIGNS.get(right, right)])
        case "cases", rows:
            return " else ".join(f"({value}) {test.replace('otherwise', '')}" for value, test in rows)
        case "power", (base, exponent):
            return f"{base} ** ({exponent})"
        case "fraction", (above, below):
            return f"({above}) / ({below})"


def read_mathml(element):
    parts = [read_mathml(child) for child in element]
    match element.tag:
        case "mrow" if len(element) == 2 and element[1].tag == "mtable":
            return parts[1]
        case "mrow" if element[0].tag == "mo" and not element[0].attrib:
            return read("fence", element[0].text, *parts[1:-1], element[-1].text)
        case "mtable":
            return read("cases", *parts)
        case "mtr":
            return parts
        case "mfrac":
            return read("fraction", *parts)
        case "msup":
            return read("power", *parts)
        case "msub":
            return "_".join(parts)
        case "msqrt":
            return f"sqrt({parts[0]})"
    return " ".join(parts) if parts else SIGNS.get(element.text, element.text).replace("\u00a0", " ")


def read_typst(content):
    """From the tree that typst itself made of the source."""
    match content:
        case {"func": "lr", "body": {"children": [left, *body, right]}}:
            return read("fence", left["text"], *map(read_typst, body), right["text"])
        case {"func": "cases", "children": rows}:
            return read("cases", *(read_typst(row).split("&", 1) for row in rows))
        case {"func": "frac"}:
            return read("fraction", read_typst(content["num"]), read_typst(content["denom"]))
        case {"func": "attach", "tr": exponent}:
            return read("power", read_typst(content["base"]), read_typst(exponent))
        case {"func": "attach", "br": index}:
            return f"{read_typst(content['base']).strip()}_{read_typst(index).strip()}"
        case {"func": "root"}:
            return f"sqrt({read_typst(content['radicand'])})"
        case {"func": "align-point"}:
            return "&"
        case {"children": children}:
            return " ".join(map(read_typst, children))
        case {"body": inner} | {"child": inner}:
            return read_typst(inner)
        case {"text": text}:
            return SIGNS.get(text, text).replace("\u00a0", " ")
    assert content["func"] in ("h", "space")
    return ""
