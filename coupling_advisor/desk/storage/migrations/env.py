"""Alembic's entry point. `database.py` hands it a connection that already holds the lock."""

from alembic import context

if hasattr(context, "config"):  # not when a tool merely imports this file
    context.configure(connection=context.config.attributes["connection"], render_as_batch=True)
    with context.begin_transaction():
        context.run_migrations()
