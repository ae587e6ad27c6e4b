"""The routes behind a token."""

from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.security import HTTPBearer

from coupling_advisor.desk import Case, CaseSummary, DeskError, Gap, Note, Removed
from coupling_advisor.desk.records import Status
from coupling_advisor.desk.report import case_report

from . import schemas
from .errors import REFUSALS
from .guards import desk_of, has_token
from .schemas import Language, Limit, Offset, TheDesk


async def _staff_only(request: Request) -> None:
    if not has_token(request):
        raise DeskError("token" if desk_of(request).settings.api_tokens else "staff_closed")


router = APIRouter(
    prefix="/staff",
    tags=["staff"],
    responses=REFUSALS,
    dependencies=[Depends(HTTPBearer(auto_error=False)), Depends(_staff_only)],  # the first is for OpenAPI
)


@router.get("/cases")
def cases(
    desk: TheDesk,
    search: Annotated[str, Query(max_length=200)] = "",
    status: Status | None = None,
    limit: Limit = 100,
    offset: Offset = 0,
) -> list[CaseSummary]:
    """Newest first."""
    return desk.cases(search, status=status, limit=limit, offset=offset)


@router.get("/cases/{number}")
def case(desk: TheDesk, number: str) -> Case:
    return desk.case(number)


@router.put("/cases/{number}/status", status_code=204)
def set_status(desk: TheDesk, number: str, body: schemas.NewStatus) -> None:
    desk.set_status(number, body.status)


@router.post("/cases/{number}/notes", status_code=201)
def add_note(desk: TheDesk, number: str, note: schemas.NewNote) -> Note:
    return desk.add_note(number, note.text, note.author)


@router.get(
    "/cases/{number}/report", response_class=Response, responses={200: {"content": {"application/pdf": {}}}}
)
def report(desk: TheDesk, number: str, language: Language | None = None) -> Response:
    """The selection report, in the case's language unless another is named."""
    found = desk.case(number)
    name = {"Content-Disposition": f'attachment; filename="{found.number}.pdf"'}
    return Response(
        case_report(found, language, settings=desk.settings), headers=name, media_type="application/pdf"
    )


@router.get("/gaps")
def gaps(desk: TheDesk, limit: Limit = 100, offset: Offset = 0) -> list[Gap]:
    """Declined and badly rated questions, newest first."""
    return desk.gaps(limit=limit, offset=offset)


@router.post("/erase")
def erase(desk: TheDesk, erasure: schemas.Erasure) -> Removed:
    """Delete one customer's conversations and cases, for good."""
    return desk.erase(erasure.who, dry_run=erasure.dry_run)
