from icerules.output.paper.blocks import Span
from icerules.output.paper.document import Document
from icerules.output.paper.figures import save_figure

__all__ = ["Document", "Span", "save_figure"]
