"""What Streamlit runs for `serve`. Sign-in is not here but in `access`, in front of the whole server."""

from coupling_advisor.chat_ui import frame, staff

frame.dress()
staff.run()
