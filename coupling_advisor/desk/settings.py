"""The settings of a deployment. Each is the environment variable COUPLING_ADVISOR_<NAME>."""

import hashlib
import hmac
import re
from collections.abc import Iterable
from ipaddress import ip_network
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

from .errors import DeskError

PREFIX = "COUPLING_ADVISOR_"
SHORTEST_TOKEN = 16
_ORIGIN = re.compile(r"https?://(?:[a-z0-9.-]+|\[[0-9a-f:]+\])(?::\d{1,5})?")


def _split(value: Any) -> Any:
    return value.replace(",", " ").split() if isinstance(value, str) else value


Colour = Annotated[str, Field(pattern=r"^#([0-9a-fA-F]{3}){1,2}$")]
Days = Annotated[int, Field(ge=0, le=36500)]
Words = Annotated[list[str], NoDecode, BeforeValidator(_split)]


class Settings(BaseSettings):
    """Keyword arguments win over the environment. Lists are separated by commas."""

    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True, extra="forbid")

    database_url: str = Field("", repr=False, description="Empty: SQLite in the home folder")

    name: str = Field("Coupling Advisor", max_length=80, description="On pages, reports and draft replies")
    primary_colour: Colour = "#1f5c8b"
    background_colour: Colour = "#ffffff"
    text_colour: Colour = "#1c2630"
    contact_email: str = ""
    contact_phone: str = ""
    privacy_url: str = Field("", pattern=r"^(https?://\S+)?$", description="Shown beside the consent box")

    allowed_origins: Words = Field([], description="Sites that may embed the chat or call the API")
    trusted_proxies: Words = Field(["127.0.0.1", "::1"], description="Whose X-Forwarded-For is believed")
    api_tokens: Words = Field([], repr=False, description="Open the staff routes; none: they are closed")
    staff_password: SecretStr | None = Field(None, min_length=8, description="Sign-in to the staff pages")

    retention_days: Days = Field(90, description="Of a conversation without a case; 0 keeps it for ever")
    case_retention_days: Days = Field(730, description="Of a case since its last change; 0 keeps it for ever")

    max_body_bytes: int = Field(65536, ge=1024, description="Of a request to the API")
    max_turns: int = Field(200, ge=1, description="In one conversation")
    requests_per_minute: int = Field(120, ge=0, description="For each client address; 0 is no limit")
    handoffs_per_minute: int = Field(5, ge=0, description="For each client address; 0 is no limit")

    @field_validator("allowed_origins")
    @classmethod
    def _origins(cls, origins: list[str]) -> list[str]:
        origins = [origin.lower().rstrip("/") for origin in origins]
        for origin in origins:
            if origin != "*" and not _ORIGIN.fullmatch(origin):
                raise ValueError(f"{origin} is not an origin like https://www.example.com")
        return [re.sub(r"^(https:.*):443$|^(http:.*):80$", r"\1\2", origin) for origin in origins]

    @field_validator("trusted_proxies")
    @classmethod
    def _networks(cls, proxies: list[str]) -> list[str]:
        for proxy in proxies:
            ip_network(proxy)
        return proxies

    @field_validator("api_tokens")
    @classmethod
    def _long_enough(cls, tokens: list[str]) -> list[str]:
        if any(len(token) < SHORTEST_TOKEN for token in tokens):
            raise ValueError(f"a token needs at least {SHORTEST_TOKEN} characters")
        return tokens

    @property
    def contact(self) -> str:
        """The desk's contact details on one line."""
        return ", ".join(filter(None, (self.contact_email, self.contact_phone)))

    @property
    def sign_in_configured(self) -> bool:
        return self.staff_password is not None

    def accepts_password(self, password: str) -> bool:
        """In constant time. False when no password is set."""
        return self.staff_password is not None and _among(password, [self.staff_password.get_secret_value()])

    def accepts_token(self, token: str) -> bool:
        """In constant time. False when no token is set."""
        return _among(token, self.api_tokens)


def _among(given: str, secrets: Iterable[str]) -> bool:
    def digest(text: str) -> bytes:
        return hashlib.sha256(text.encode(errors="surrogatepass")).digest()

    return sum(hmac.compare_digest(digest(given), digest(secret)) for secret in secrets) > 0


def load_settings() -> Settings:
    """From the environment. A bad value is a DeskError that names the variable, and shows no secret."""
    try:
        return Settings()
    except ValidationError as error:
        first = error.errors()[0]
        cause = first["msg"].removeprefix("Value error, ")
        raise DeskError("setting", name=f"{PREFIX}{first['loc'][0]}".upper(), cause=cause) from None
