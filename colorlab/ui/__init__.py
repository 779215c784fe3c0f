"""The Streamlit app's parts. No other package imports Streamlit."""
