from tests.desk.conftest import database_url, own_settings, postgres_url

__all__ = ["database_url", "own_settings", "postgres_url"]
