"""Draws on a diagram as a student does, with a mouse or a finger."""

from playwright.sync_api import expect

_ON_SCREEN = """(svg, [x, y]) => {
    const point = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    return [point.x, point.y];
}"""


class Board:
    """One step's diagram. A spot is a place's name, or a point of the picture."""

    def __init__(self, page, step_id, by_touch=False):
        self.page = page
        self.card = page.locator(f"[data-step='{step_id}']")
        self.svg = self.card.locator(".drawable .diagram-board > svg")
        self.touch = page.context.new_cdp_session(page) if by_touch else None
        if self.touch:
            self.touch.send("Emulation.setTouchEmulationEnabled", {"enabled": True})

    def point(self, spot, right=0, up=0):
        """Return a point of the picture, some way from a spot."""
        if isinstance(spot, str):
            places = "(svg, name) => svg.closest('.diagram').model.places[name]"
            spot = self.svg.evaluate(places, spot)
        return spot[0] + right, spot[1] - up

    def tap(self, spot):
        self._trace([self.point(spot)])

    def drag(self, start, end):
        (x, y), (to_x, to_y) = self.point(start), self.point(end)
        self._trace([(x + (to_x - x) * i / 3, y + (to_y - y) * i / 3) for i in range(4)])

    def press(self, words):
        self.card.locator(".diagram-tools").get_by_role("button", name=words, exact=True).click()

    def open_list(self):
        self.card.locator(".diagram-list").evaluate("list => list.open = true")

    def field(self, part):
        return self.card.locator(f"[name$=':{part}']")

    def expect_row(self, number, **texts):
        for key, text in texts.items():
            field = self.field(f"{number}.{key}").or_(self.field(f"{key}{number}"))
            expect(field).to_have_value(text)

    def _trace(self, points):
        self.svg.evaluate("svg => svg.scrollIntoView({block: 'center', behavior: 'instant'})")
        first, *rest = [self.svg.evaluate(_ON_SCREEN, list(each)) for each in points]
        if self.touch:
            self._finger("touchStart", first)
            for each in rest:
                self._finger("touchMove", each)
            self._finger("touchEnd")
        else:
            self.page.mouse.move(*first)
            self.page.mouse.down()
            for each in rest:
                self.page.mouse.move(*each)
            self.page.mouse.up()

    def _finger(self, event, *points):
        touching = [{"x": x, "y": y} for x, y in points]
        self.touch.send("Input.dispatchTouchEvent", {"type": event, "touchPoints": touching})
