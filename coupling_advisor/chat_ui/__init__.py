"""The Streamlit pages. They draw what `desk` holds, and keep no conversation themselves."""
