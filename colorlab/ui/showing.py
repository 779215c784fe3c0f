"""Showing text, tables and charts that may hold the user's words. Streamlit would read them as Markdown."""

from html import escape
from typing import Any, Literal

import pandas as pd
import plotly.graph_objects as go
import streamlit as st

from colorlab.graphs.labels import label_text

Style = Literal["body", "caption", "heading", "subheading", "finding", "note", "error"]


def show_text(text: str, style: Style = "body", *, fit: bool = False) -> None:
    role = ' role="alert"' if style == "error" else ""
    markup = f'<p class="colorlab-text {style}"{role}>{escape(label_text(text))}</p>'
    st.html(markup, width="content" if fit else "stretch")


def show_table(table: pd.DataFrame) -> None:
    """For a few rows, which wrap and can be read aloud."""
    with pd.option_context("display.max_colwidth", None):
        st.html(f'<div class="colorlab-table">{table.to_html(index=False, border=0, escape=True)}</div>')


def show_chart(figure: go.Figure, key: str, **options: Any) -> Any:
    with st.container(key=f"wide-{key}"):
        return st.plotly_chart(figure, key=key, config={"displayModeBar": False}, **options)
