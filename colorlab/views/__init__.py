"""Charts, lessons, links and exports. None of them needs Streamlit."""
