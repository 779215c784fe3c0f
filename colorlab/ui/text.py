"""Showing text that may hold the user's words. Streamlit's own text elements would read it as Markdown."""

from html import escape
from typing import Literal

import streamlit as st

from colorlab.graphs.labels import label_text


def show_text(text: str, style: Literal["body", "caption", "heading", "note", "error"] = "body") -> None:
    role = ' role="alert"' if style == "error" else ""
    st.html(f'<p class="colorlab-text {style}"{role}>{escape(label_text(text))}</p>')
