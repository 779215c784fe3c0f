"""Parsing XML safely, with namespaces dropped, since writers disagree about them."""

import re
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source

_ROOT = re.compile(r"<(?:\w+:)?(graphml|gexf)\b", re.IGNORECASE)
_LINE = "colorlab-line"


def root_name(source: Source) -> str | None:
    """The kind of XML: `graphml`, `gexf`, an empty string for any other, or None if it is not XML."""
    text = source.beginning.lstrip()
    root = _ROOT.search(text) if text.startswith("<") else None
    if root:
        return root[1].lower()
    is_closed = (tag := re.match(r"<(\w+)[\s>]", text)) and source.text.rstrip().endswith(f"</{tag[1]}>")
    return "" if is_closed or re.match(r"(?i)<(\?xml|!doctype|html|svg|kml|gra(?:ph|f)\w*)\b", text) else None


def _plain(name: str) -> str:
    return name.rpartition("}")[2].lower()


class _Builder(TreeBuilder):
    def __init__(self, source: Source) -> None:
        super().__init__()
        self.source, self.depth = source, 0
        self.parser = DefusedXMLParser(target=self)

    def start(self, tag: str, attrs: dict[str, str], /) -> Element:
        self.depth += 1
        self.source.limits.check_nesting(self.depth)
        attributes = {_plain(name): value for name, value in attrs.items()}
        attributes[_LINE] = str(self.parser.parser.CurrentLineNumber)
        return super().start(_plain(tag), attributes)

    def end(self, tag: str, /) -> Element:
        self.depth -= 1
        return super().end(_plain(tag))


def parse_xml(source: Source) -> Element:
    """The root, with every tag and attribute name in lower case."""
    parser = _Builder(source).parser
    text = source.text.lstrip()
    # Blank lines before the declaration are an error. They move behind it, to keep the line numbers.
    blank = "\n" * source.text.count("\n", 0, len(source.text) - len(text))
    try:
        parser.feed(text.replace(">", ">" + blank, 1) if blank else text)
        root: Element = parser.close()
    except DefusedXmlException:
        raise GraphError(
            "The XML defines entities, which are refused because they can grow without bound."
        ) from None
    except ParseError as error:
        cause = str(error).partition(":")[0]
        raise source.error_at(error.position[0], f"well-formed XML ({cause})") from None
    return root


def required(source: Source, element: Element, name: str) -> str:
    value = element.get(name)
    if value is None:
        raise source.error_at(int(element.attrib[_LINE]), f'<{element.tag}> to have "{name}"')
    return value


def fields_of(element: Element) -> dict[str, str]:
    """An element's attributes, and the text of its children."""
    children = {child.tag: child.text.strip() for child in element if child.text and child.text.strip()}
    return {name: value for name, value in element.attrib.items() if name != _LINE} | children
