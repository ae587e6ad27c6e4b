"""The pages in Chromium, against two real servers on one database."""

import json
import re
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import openpyxl
import pdfplumber
import pytest

expect = pytest.importorskip("playwright.sync_api", reason="needs Playwright").expect

DUTY = "75 kW, 1485 rpm centrifugal pump, shafts 75 and 60 mm, 60 °C, zone 1"
PASSWORD = "twelve letters"
MARKUP = "<b>bold</b> <img src=/a> [link](/b) ![picture](/c) https://example.com :red[x] $x$ :smile: **y**"
LIVE = "a[href], img, .katex, b:text-is('bold'), strong:text-is('y')"


@pytest.fixture(scope="module")
def home(chromium, tmp_path_factory):
    return tmp_path_factory.mktemp("site")


@pytest.fixture(scope="module")
def public(serve, home):
    with serve(home, "--public", name="Drive finder", primary_colour="#7a1fa2") as server:
        yield server.url


@pytest.fixture(scope="module")
def staff(serve, home):
    with serve(home, staff_password=PASSWORD, handoffs_per_minute=0) as server:
        yield server.url


@pytest.fixture(scope="module")
def shop(public, tmp_path_factory):
    """Another site, with the snippet from the documentation."""
    manual = (Path(__file__).parents[2] / "docs" / "website.md").read_text("utf-8")
    snippet = re.search(r"```html\n(.*?)```", manual, re.DOTALL)[1]
    folder = tmp_path_factory.mktemp("shop")
    page = f"<!doctype html><h1>Shop</h1>{snippet.replace('https://advisor.example.com', public)}"
    (folder / "index.html").write_text(page, "utf-8")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=folder)) as site:
        threading.Thread(target=site.serve_forever, daemon=True).start()
        yield f"http://localhost:{site.server_port}"
        site.shutdown()


def say(chat, text):
    box = chat.get_by_test_id("stChatInputTextArea")
    box.fill(text)
    box.press("Enter")
    expect(chat.locator(".ca-said:not([data-turn$=sent])").last).to_have_text(text)
    expect(chat.get_by_role("alert")).to_have_count(0)
    expect(chat.get_by_role("button", name="New conversation")).to_be_attached()
    expect(chat.get_by_test_id("stApp")).to_have_attribute("data-test-script-state", "notRunning")


def press(page, name):
    page.get_by_role("button", name=name).last.click()


def hand_off(chat, name="", comment=""):
    press(chat, "Contact an engineer")
    for label, text in {
        "Name": name,
        "E-mail or phone": "buyer@example.com",
        "Anything to add?": comment,
    }.items():
        chat.get_by_role("textbox", name=label, exact=True).fill(text)
    chat.get_by_text("I agree that").click()
    chat.get_by_role("dialog").get_by_role("button", name="Send").click()
    return re.search(r"CA-\d+", chat.get_by_text("Your case number").inner_text())[0]


def sign_in(page, password=PASSWORD):
    page.get_by_label("Staff password").fill(password)
    press(page, "Sign in")
    return page


def download(page, name, within=None):
    with page.expect_download() as started:
        press(within or page, name)
    return started.value.path()


def pdf_text(path):
    with pdfplumber.open(path) as document:
        return " ".join(page.extract_text() for page in document.pages)


def test_a_duty_gives_an_explained_result_on_a_phone(visitor, public):
    page = visitor(public, width=375)
    say(page, DUTY)
    # T_KN ≥ 9550 · 75 / 1485 · 1.3 = 627 Nm. ROTEX 65 has 625 Nm, and ROTEX 75 has 1280 Nm.
    card = page.locator(".ca-card")
    expect(card.get_by_role("heading", name="ROTEX 75")).to_be_in_viewport()
    expect(card.locator(".ca-use", has_text="Rated torque")).to_contain_text("627 / 1280 Nm49%")
    expect(page.get_by_role("note")).to_contain_text("94/9/EC")
    page.get_by_text("Calculation and reasons").click()
    smaller = page.locator(".ca-step", has_text="next smaller size, ROTEX 65")
    expect(smaller).to_be_visible()
    expect(smaller).to_contain_text(
        re.compile(r"625 Nm.*482\.3 · 1\.3 = 627 Nm.*fails.*margin -0\.\d+%.*p\. 24")
    )
    expect(page.get_by_role("heading", name="Drive finder")).to_have_css("color", "rgb(122, 31, 162)")
    assert page.get_by_test_id("stMain").evaluate("main => main.scrollWidth <= main.clientWidth")
    assert page.hosts == {public}


def test_from_the_iframe_to_the_desks_report(visitor, shop, staff):
    customer = visitor(shop)
    chat = customer.frame_locator("iframe")
    say(chat, DUTY)
    customer.reload()
    expect(chat.locator(".ca-card h3")).to_have_text("ROTEX 75")
    assert "ROTEX 75" in pdf_text(download(customer, "Report", chat))
    number = hand_off(chat)
    customer.reload()
    expect(chat.get_by_text(number)).to_be_visible()

    clerk = sign_in(visitor(f"{staff}/cases"))
    press(clerk, number)
    expect(clerk.locator(".ca-compare")).to_contain_text("627 / 1280 Nm")
    report = pdf_text(download(clerk, "Report"))
    assert all(text in report for text in (number, "ROTEX 75", "buyer@example.com"))


def test_the_snippet_keeps_the_conversation_when_the_frame_has_no_storage(browser, chromium, shop, tmp_path):
    (tmp_path / "Default").mkdir()
    (tmp_path / "Default" / "Preferences").write_text(json.dumps({"profile": {"cookie_controls_mode": 1}}))
    with browser.browser_type.launch_persistent_context(tmp_path, executable_path=chromium[1]) as strict:
        strict.set_default_timeout(90_000)
        page = strict.new_page()
        page.goto(shop)
        chat = page.frame_locator("iframe")
        say(chat, "15 kW")
        if page.frames[1].evaluate("() => { try { return !!sessionStorage } catch { return false } }"):
            pytest.skip("this Chromium gives a frame storage even with third-party cookies blocked")
        page.wait_for_function("sessionStorage.getItem('advisor')")
        page.reload()
        expect(chat.locator(".ca-said")).to_have_text("15 kW")


def test_markup_stays_text_for_the_customer_and_the_staff(visitor, public, staff):
    def inert(page, selector, times=1):
        expect(page.locator(selector).get_by_text(MARKUP)).to_have_count(times)
        expect(page.get_by_test_id("stMain").locator(LIVE)).to_have_count(0)

    customer = visitor(public)
    say(customer, f"What is the price of {MARKUP}")
    inert(customer, ".ca-said")
    press(customer, "Edit the data")
    customer.get_by_label("Power, kW").fill("15")
    customer.get_by_label("Speed, rpm").fill("1450")
    customer.get_by_label("Driven machine", exact=True).fill(MARKUP)
    press(customer, "Select")
    inert(customer, ".ca-chips")
    number = hand_off(customer, MARKUP, MARKUP)

    clerk = sign_in(visitor(f"{staff}/cases"))
    inert(clerk, ".ca-meta")
    press(clerk, number)
    inert(clerk, "td:not(.ca-compare td)", 2)
    clerk.get_by_role("tab", name="Conversation").click()
    inert(clerk, ".ca-said", 2)
    clerk.goto(f"{staff}/unanswered")
    inert(clerk, ".ca-entry > p")
    assert (customer.hosts, clerk.hosts) == ({public}, {staff})


def test_two_visitors_are_apart_even_with_the_same_link(visitor, public):
    first = visitor(public)
    say(first, "11 kW")
    second = visitor(first.url)
    say(second, "55 kW")
    for page, own, other in ((first, "11 kW", "55 kW"), (second, "55 kW", "11 kW")):
        page.reload()
        expect(page.locator(".ca-said")).to_have_text([own])
        expect(page.locator("body")).not_to_contain_text(other)


def test_a_restart_of_the_server_keeps_the_conversation(visitor, serve, home):
    with serve(home, "--public") as server:
        page = visitor(server.url)
        say(page, "15 kW")
    notice = page.get_by_text("The connection is lost")
    expect(notice).to_be_visible()
    with serve(home, "--public", "--port", server.url.rpartition(":")[2]):
        expect(notice).to_be_hidden()
        say(page, "1450 rpm")
        expect(page.locator(".ca-card")).to_contain_text("98.79 Nm")  # 9550 · 15 / 1450


def test_the_public_server_has_the_chat_at_every_address(visitor, public):
    page = visitor("about:blank")
    for path in ("cases?case=CA-00001", "email", "audit-rules", "staff_site"):
        page.goto(f"{public}/{path}")
        expect(page.get_by_text("Which coupling does your drive need?")).to_be_attached()
        expect(
            page.locator("a:not([href^='#']), [data-testid=stAppDeployButton], [data-testid=stMainMenu]")
        ).to_have_count(0)


def test_sign_in_a_drive_list_and_sign_out(visitor, staff, tmp_path):
    page = sign_in(visitor(f"{staff}/lists"), "a wrong one")
    expect(page.get_by_role("alert")).to_have_text("The password is wrong.")
    sign_in(page)
    page.locator("input[type=file]").set_input_files(download(page, "Template (xlsx)"))
    press(page, "Select for all")
    with download(page, "Results (xlsx)").open("rb") as results:
        rows = list(openpyxl.load_workbook(results).active.values)
    assert [(row[0], row[rows[0].index("Status")]) for row in rows[1:]] == [
        ("P-101", "selected"),
        ("K-201", "selected"),
    ]
    page.get_by_role("link", name="Sign out").click()
    page.get_by_test_id("stMain").get_by_role("link", name="Sign out").click()
    expect(page.get_by_label("Staff password")).to_be_visible()
    page.goto(f"{staff}/cases")
    expect(page.get_by_label("Staff password")).to_be_visible()
