"""`api`: the HTTP service."""

import socket
from typing import Annotated

import typer

from .desk import opened


def api(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=1, max=65535)] = 8000,
    workers: Annotated[int, typer.Option(min=1, max=64, help="Processes; about one for each core.")] = 1,
    root_path: Annotated[
        str, typer.Option(help="The prefix that a reverse proxy strips, such as /api.")
    ] = "",
) -> None:
    """Start the HTTP service. It describes itself at /docs and /openapi.json."""
    import uvicorn

    from coupling_advisor.desk import DeskError

    with opened() as desk:  # a bad setting, database or port is told once and plainly, not by each worker
        try:
            socket.create_server(
                (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
            ).close()
        except OSError as error:
            raise DeskError(
                "address", host=host, port=str(port), cause=str(error.strerror).partition(" (")[0]
            ) from None
    uvicorn.run(
        "coupling_advisor.api:create_app",
        factory=True,
        host=host,
        port=port,
        workers=workers,
        root_path=root_path.rstrip("/"),
        forwarded_allow_ips=desk.settings.trusted_proxies,
        access_log=False,  # a path holds a conversation's id, which is its key
        server_header=False,
        timeout_graceful_shutdown=20,
        timeout_worker_healthcheck=60,  # a busy worker is not a hung one
    )
