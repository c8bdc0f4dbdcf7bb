"""Cookies that come back inside another site's frame, where third-party cookies are blocked.

Only a partitioned cookie does, and that must be `Secure`. Over plain HTTP, which is for loopback
alone, Safari and scripts never send a secure cookie, so there it has a plain twin.
"""

from datetime import timedelta

from flask import Request, Response

from grader.web.common.current import tool

_TWIN = "-plain"


def read(request: Request, name: str) -> str:
    return request.cookies.get(name) or request.cookies.get(name + _TWIN, "")


def write(
    response: Response, name: str, value: str, life: timedelta | None, path: str = "/"
) -> None:
    response.set_cookie(
        name, value, life, path=path, httponly=True, samesite="None", partitioned=True
    )
    if tool().base.startswith("http:"):
        response.set_cookie(name + _TWIN, value, life, path=path, httponly=True)


def forget(response: Response, name: str, path: str = "/") -> None:
    write(response, name, "", timedelta(0), path)
