"""The HTTP service. `create_app()` is the ASGI application; its workers keep no state."""

from .app import create_app

__all__ = ["create_app"]
