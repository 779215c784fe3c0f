"""Copy buttons that work over plain http, which is how a class reaches the app."""

from pathlib import Path

import streamlit as st

_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def allow_copying() -> None:
    """Call it beside `st.code`, whose button needs a `navigator.clipboard`."""
    with st.container(key="script"):
        st.html(f"<script>{_SCRIPT}</script>", unsafe_allow_javascript=True)
