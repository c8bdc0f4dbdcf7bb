"""A teacher's forms, as a browser without scripts sends them."""

from tests.support.pages import Page


def pages_of(app, teacher):
    """Return a function that opens one of the assignment's pages, in this teacher's browser."""
    client = teacher.client(app)
    return lambda path: Page.get(client, f"/assignments/{teacher.key}/{path}")


def save(page, **changed):
    """Send the settings. A field that is given as None is a box that is not ticked."""
    menus = page.html.select("select:has([selected])")
    chosen = {each["name"]: each.select_one("[selected]")["value"] for each in menus}
    ticked = {each["name"]: "on" for each in page.html.select("[type=checkbox][checked]")}
    return page.send(chosen | ticked | changed, "#settings")


def confirm(page):
    return page.send(form="form:has([name=confirm])", confirm="1")


def set_up(page, **changed):
    """Save the settings, and confirm them if asked."""
    page = save(page, **changed)
    page = confirm(page) if page.html.select("[name=confirm]") else page
    assert "are saved" in page.text(), page.text()
    return page
