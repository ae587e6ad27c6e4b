"""Reads one message: designations first, then words, then numbers with the words around them."""

import re
from collections.abc import Mapping, Sequence
from itertools import takewhile

from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE

from . import choices, drivetrain, settling, signs, tasks
from .answers import answer_question, guess_correction, pair_corrections
from .asides import strike_chatter, strike_motor_fittings, strike_other_drives
from .codes import strike_codes
from .columns import part_csv, part_labels
from .concepts import Finder
from .contexts import context
from .dismissed import VERDICTS, strike_dismissed
from .draft import Draft
from .fields import MOTOR_RESERVE
from .gearing import ask_side, settle_gearbox
from .language import detect_language
from .lexicon import Phrase, find_phrases
from .machine import read_application
from .margins import read_worded_margin
from .markings import Markings
from .medium import read_medium
from .noise import strike_letterhead, strike_noise
from .numbers import Number, find_numbers
from .passage import Item, itemise
from .placing import place
from .products import read_products
from .result import Reading
from .settling import Entry
from .surroundings import drop_others_properties

_ZONE_OF_CATEGORY = {1: 0, 2: 1, 3: 2}
_DUST_ZONES = 20
_LONGEST_PHRASE = 40
_SYMBOL_LINE = re.compile(r"(?m)^\w{1,5} ?= ?[0-9]")
_FEWEST_SYMBOLS = 3


def read(
    text: str,
    *,
    language: str | None = None,
    expecting: Sequence[str] = (),
    known: Mapping[str, object] | None = None,
) -> Reading:
    """What a message states about a duty.

    `language` settles number formats, and is detected when absent. `expecting` names the fields of the
    open question, which a bare answer fills. `known` is the duty so far, which corrections refer to.
    """
    draft = Draft(text, language or detect_language(text, DEFAULT_LANGUAGE), expecting, known or {})
    sheet = draft.sheet
    part_csv(sheet)
    part_labels(sheet)
    strike_noise(sheet, draft.reading.language)
    strike_codes(sheet)
    phrases = find_phrases(sheet.remaining(), draft.reading.language)
    if any(phrase.has("sign_off") or phrase.has("header") for phrase in phrases):
        strike_letterhead(sheet, phrases, find_numbers(sheet, phrases))
    if any(context(name).search(sheet.folded) for name in ("settled", "elsewhere", "past_supply")):
        strike_other_drives(draft, phrases, find_numbers(sheet, phrases))
    if any(context(name).search(sheet.folded) for name in VERDICTS):
        strike_dismissed(draft, _free(draft, phrases), find_numbers(sheet, phrases))
    if context("chatter").search(sheet.folded):
        strike_chatter(draft, phrases, find_numbers(sheet, phrases))
    strike_motor_fittings(draft, phrases)
    read_products(draft, _free(draft, phrases))
    markings = Markings(draft, _free(draft, phrases))
    phrases = _free(draft, phrases)
    numbers = find_numbers(sheet, phrases, expecting)
    phrases = _yield_to_numbers(draft, phrases, numbers)

    items = itemise(sheet, phrases, numbers, None)
    finder = Finder(draft)
    tasks.read_task(draft, items, finder)
    signs.read_described_task(draft, items, finder)
    machine = read_application(draft, items, finder)
    choices.read_choices(draft, items, machine, finder)
    signs.read_described_needs(draft, finder)
    drop_others_properties(draft.reading, items)
    choices.read_atmosphere(draft, items)
    items = itemise(sheet, phrases, numbers, machine)
    read_medium(draft, items, finder)
    _read_figures(draft, items, markings)
    read_worded_margin(draft)
    choices.read_yes_or_no(draft, items)
    drivetrain.repeat_shaft(draft, items)
    tasks.read_steep_angle(draft, items)
    signs.read_vague(draft)
    return _finish(draft.reading)


def _free(draft: Draft, phrases: list[Phrase]) -> list[Phrase]:
    return [phrase for phrase in phrases if draft.sheet.is_free(phrase.start, phrase.end)]


def _yield_to_numbers(draft: Draft, phrases: list[Phrase], numbers: list[Number]) -> list[Phrase]:
    """ "Bore 2" names the second bore, but in "bore 2 inches" only "bore" is the phrase."""
    starts, folded = {number.start for number in numbers}, draft.sheet.folded
    inside = {number.end - 2: number.end for number in numbers if number.unit and number.unit.symbol == "in"}
    kept = []
    for phrase in phrases:
        if phrase.end - 1 in starts and phrase.end - 1 > phrase.start:
            shorter = find_phrases(folded[phrase.start : phrase.end - 1], draft.reading.language)
            kept += [Phrase(phrase.start + one.start, phrase.start + one.end, one.tags) for one in shorter]
        elif phrase.start in inside and (end := inside[phrase.start]) < phrase.end:
            # "5 in between the shafts": the unit has taken the phrase's first word.
            rest = find_phrases(folded[end : end + _LONGEST_PHRASE], draft.reading.language)[:1]
            kept += [Phrase(end + one.start, end + one.end, one.tags) for one in rest if one.start == 1]
        else:
            kept.append(phrase)
    return kept


def _quotes_data_sheet(draft: Draft, items: list[Item]) -> bool:
    """A motor's data sheet, with no word of the load, gives the motor's inertia."""
    text = draft.sheet.folded
    listed = len(_SYMBOL_LINE.findall(text)) >= _FEWEST_SYMBOLS
    ahead = takewhile(lambda item: "inertia" not in item.keys("cues"), items) if listed else items
    sides = {side for item in ahead for side in item.keys("sides")}
    unasked = "load_inertia_kgm2" not in draft.expecting
    if "motor_frame" in draft.reading.values and not sides:
        return unasked
    return sides == {"drive"} and unasked and (listed or bool(context("data_sheet").search(text)))


def _read_figures(draft: Draft, items: list[Item], markings: Markings) -> None:
    claims = answer_question(draft, pair_corrections(draft, place(draft, items, markings.standard_shafts())))
    by_target = settling.collect(draft, guess_correction(draft, claims, items))
    units = {item.number.unit.symbol for item in items if item.number and item.number.unit}
    on_plate = bool(units & {"V", "A"} or markings.nema_shafts)
    if on_plate:
        # On a nameplate "SF 1.15" is the motor's overload reserve, far below any coupling's factor.
        by_target["service_factor"] = [
            one for one in by_target["service_factor"] if one.value > MOTOR_RESERVE
        ]
    if on_plate or _quotes_data_sheet(draft, items):
        for entry in by_target["inertia"][:1]:
            entry.side = entry.side or "drive"
    open_ratio = settle_gearbox(draft, items, by_target)
    settling.settle_temperatures(draft, by_target)
    settling.settle_misalignment(draft, by_target)
    _settle_zone(draft, items, by_target.pop("atex_zone", []), by_target.pop("atex_category", []), markings)

    poles = [(int(entry.value), entry.span) for entry in by_target.pop("poles", []) if not entry.claim.denied]
    poles += [(int(key), item.span) for item in items for key in item.keys("poles")]
    mains, intervals = by_target.pop("mains_hz", []), by_target.pop("start_interval", [])
    drivetrain.settle_power(draft, by_target.pop("power_kw", []))
    for target in ("torque_nm", "drive_peak_nm", "pump_weight_n", "pump_lever_mm"):
        drivetrain.settle_loads(draft, target, by_target[target])
    peaks = by_target["drive_peak_nm"]
    for target, entries in by_target.items():
        if target in ("shaft1_mm", "inertia"):
            drivetrain.settle_pair(draft, target, entries)
        elif target not in drivetrain.SIDED:
            settling.state_one(draft, target, entries)

    drivetrain.derive_speed(draft, poles or markings.poles, mains)
    drivetrain.derive_peak(draft, peaks)
    if open_ratio:
        ask_side(draft, open_ratio)
    for entry in intervals:
        of_starts = not entry.claim.says("every") or any(item.has("starting") for item in items)
        of_starts |= draft.contexts.in_clause("switching_on", entry.span)
        of_starts |= draft.contexts.leads_in("switching_on", entry.span)
        if entry.number.unit and entry.value > 0 and (of_starts or "starts_per_hour" in draft.expecting):
            draft.derive("starts_per_hour", float(f"{60 / entry.value:.4g}"), entry.span)
    for diameter, span in markings.nema_shafts[:1]:
        draft.derive("shaft1_mm", diameter, span)


def _settle_zone(
    draft: Draft, items: list[Item], zones: list[Entry], categories: list[Entry], markings: Markings
) -> None:
    """A stated zone holds; otherwise the zone that a category or protection level is made for."""
    for entry in zones:
        if entry.claim.denied:
            settling.state(draft, "atex_zone", entry)
    stated = [
        (int(entry.value), entry.span) for entry in zones if not entry.claim.denied and entry.value % 1 == 0
    ]
    if not any(draft.contexts.in_sentence("besides", span) for _, span in stated):
        stated = [zone for zone in stated if draft.contexts.leads_in("destined", zone[1])] or stated
    implied = list(markings.zones)
    if draft.reading.atex_mentioned or "atex_zone" in draft.expecting:
        dust = _DUST_ZONES if any(item.has("dust") for item in items) else 0
        implied += [
            (_ZONE_OF_CATEGORY[int(entry.value)] + dust, entry.span)
            for entry in categories
            if entry.value in _ZONE_OF_CATEGORY
        ]
    if stated:
        draft.state("atex_zone", *settling.strictest(stated))
    elif implied:
        draft.derive("atex_zone", *settling.strictest(implied))


def _finish(reading: Reading) -> Reading:
    reading.atex_mentioned |= "atex_zone" in reading.values
    reading.cleared -= set(reading.values)
    if "atex_zone" in reading.cleared:
        reading.atex_mentioned = False
    reading.mentions.sort(key=lambda mention: mention.span)
    return reading
