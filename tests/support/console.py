"""The console, as a call taker drives it: by the keyboard alone."""

from playwright.sync_api import expect

from tests.support.live import wait_until

STRIP = {"width": 420, "height": 900}
FIRE = "feu de cheminée"
ARREST = "mon mari s'est effondré, il ne respire plus"
ATTACK = "ça tire en rafale dans la gare"
CRASH = "AVP VL seule contre arbre, conducteur coincé"
THEFT = "on m'a volé mon vélo hier"


class Console:
    def __init__(self, page, client):
        """`client` is logged in as the same person, to read what the server holds."""
        self.page = page
        self.client = client
        self.entry = page.get_by_label("Ce que dit l’appelant")
        self.dialog = page.get_by_role("dialog")

    def __getitem__(self, id):
        return self.page.locator(f"#{id}")

    def ready(self):
        expect(self["headline"]).not_to_be_empty()
        expect(self.entry).to_be_focused()

    def reload(self):
        self.page.reload()
        self.ready()

    def type(self, text):
        self.page.keyboard.type(text)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def say(self, text):
        """Types a line, and waits until it is on disk."""
        self.type(text)
        self.do("Enter")

    def do(self, *keys):
        """Presses keys that make an event, and waits until it is on disk."""
        with self.page.expect_response(lambda response: response.url.endswith("/events") and response.status == 200):
            self.press(*keys)
        self.saved()

    def saved(self):
        expect(self["saved"]).to_have_text("✓ Enregistré")

    def open(self, key):
        self.press(key)
        expect(self.dialog).to_be_visible()

    def call_id(self):
        return self["tabs"].locator("[aria-current]").get_attribute("data-argument")

    def record(self, call_id=None):
        return self.client.get(f"/api/v1/calls/{call_id or self.call_id()}").json()

    def kinds(self, call_id=None):
        return [event["type"] for event in self.record(call_id).get("events", [])]

    def close(self):
        """Gives the call as the server holds it."""
        call_id = self.call_id()
        self.press("F4")
        return self.closed(call_id)

    def closed(self, call_id):
        # Through the page, so that Playwright goes on serving its routes.
        wait_until(lambda: self.page.title() and "closing" in self.kinds(call_id), "the closing")
        return self.record(call_id)

    def clipboard(self):
        return self.page.evaluate("navigator.clipboard.readText()")
