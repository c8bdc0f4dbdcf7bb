"""The least that a stored submission can cost on this stack, served as the product is.

One read, one durable insert, a redirect and one page. Run `python -m benchmarks.floor URL`.
"""

import json
import sys
from typing import Any

from flask import Flask, redirect, request
from flask.typing import ResponseReturnValue
from sqlalchemy import create_engine, event
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column

from grader.cli.serving import run

PAGE = (
    "<form method=post>{{ text }}"
    "{% for i in range(5) %}<input name='answer.s{{ i }}'>{% endfor %}</form>"
)


class Base(DeclarativeBase):
    pass


class Row(Base):
    __tablename__ = "row"
    id: Mapped[int] = mapped_column(primary_key=True)
    text: Mapped[str]


def durable(connection: Any, _: Any) -> None:
    connection.execute("pragma journal_mode=wal")
    connection.execute("pragma synchronous=full")


def create_app(url: str) -> Flask:
    if url.startswith("sqlite"):
        engine = create_engine(url, connect_args={"timeout": 30})
        event.listen(engine, "connect", durable)
    else:
        engine = create_engine(url.replace("postgresql:", "postgresql+psycopg:"))
    Base.metadata.create_all(engine)
    with Session(engine) as session, session.begin():
        session.add(Row(text="x" * 500))
    engine.dispose()
    app = Flask(__name__)
    template = app.jinja_env.from_string(PAGE)

    @app.route("/", methods=["GET", "POST"])
    def page() -> ResponseReturnValue:
        with Session(engine) as session, session.begin():
            row = session.get_one(Row, 1)
            if request.method == "GET":
                return template.render(text=row.text)
            session.add(Row(text=json.dumps(request.form)))
        return redirect("/", 303)

    return app


if __name__ == "__main__":
    listener = run.listen(run.LOOPBACK, 0)
    run.serve(create_app(sys.argv[1]), listener, run.address_of(listener), None, processes=2)
