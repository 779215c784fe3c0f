"""Ways of showing graphs and runs that need no Streamlit."""
