"""What Streamlit runs for `serve --public`. It imports no staff page.

Streamlit puts a script's folder on `sys.path`, so the scripts have a folder to themselves.
"""

from coupling_advisor.chat_ui import chat, frame

frame.dress()
chat.page()
